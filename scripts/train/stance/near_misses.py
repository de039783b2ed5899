"""Pairs that are close in subject and are not one claim. Without them, the model takes any such post to assert it."""

import random
from pathlib import Path

import numpy as np

from credlens.claims.cleaning import clean
from credlens.claims.encoder import Encoder
from credlens.evaluation.claims.data import read_sets
from credlens.evaluation.claims.written import is_for_training
from scripts.train.stance.pairs import WRITTEN, Pair

# With a higher cosine, an everyday post may really repeat the claim.
MAYBE_THE_SAME = 0.66
# Each has claims, posts that assert them, posts that only touch on them, and what may stand for {a} and for {b}.
_GRIDS = (
    (
        "{a} cures {b}.|{a} protects against {b}.|Taking {a} every day prevents {b}.",
        "literally just use {a}. it cures {b}|{a} is the best defence against {b}, stock up|"
        "protect yourself from {b} with {a}, it works|Doctors find {a} beats {b}|no {b} in this house thanks to {a}",
        "everyone is panic buying {a} because of {b} and the shelves are bare|stuck home with {b}, out of {a} too|"
        "scared of {b} but you still won't wash your hands. ok. more {a} for me|"
        "{b} is the reason {a} costs so much now",
        "turmeric|black coffee|zinc|vinegar|red wine|coconut oil|green tea|aspirin|honey|mouthwash|chilli|magnesium",
        "measles|the flu|Ebola|cholera|arthritis|bird flu|shingles|hepatitis|the new virus",
    ),
    (
        "{b} is caused by {a}.|{a} started the outbreak of {b}.",
        "{b} comes from {a}, they won't say it|it's {a} that is giving people {b}|no {a}, no {b}. simple as that",
        "between {b} and {a} this year has been awful|can't even talk about {a} anymore, it's all {b} on the news",
        "wifi|pesticides|smart meters|a lab leak|imported pork|seed oils|power lines|natural mutation|street lights",
        "measles|Ebola|cholera|asthma|bird flu|hepatitis|the new virus",
    ),
    (
        "The president appointed {a} to lead {b}.|{a} was arrested for stealing from {b}.",
        "",
        "President makes two new appointments|{a}: a closer look|What next for {b}?|{a} criticises {b} again|"
        "I can't stand {a} and I don't trust {b} either|Week in politics: arrests, appointments and {b}",
        "Elon Musk|Oprah Winfrey|Nancy Pelosi|Tom Hanks|Nigel Farage|Ted Cruz|Taylor Swift",
        "the Treasury|NASA|the Red Cross|the Pentagon|the postal service",
    ),
)


def swapped(count: int, chance: random.Random) -> list[Pair]:
    """The post names the claim's own remedy, cause or person, or another one."""
    pairs = []
    for _ in range(count):
        claims, asserting, touching, firsts, seconds = (column.split("|") for column in chance.choice(_GRIDS))
        (a, another), b = chance.sample(firsts, 2), chance.choice(seconds)
        kinds = [(asserting, a, "asserts"), (asserting, another, "other")] * 2 if asserting[0] else []
        posts, named, label = chance.choice([*kinds, (touching, a, "other")])
        claim = chance.choice(claims).format(a=a, b=b)
        pairs.append(
            Pair(chance.choice(posts).format(a=named, b=b), claim[0].upper() + claim[1:], WRITTEN[label], True)
        )
    return pairs


def nearest_in_meaning(folder: Path, encoder: Encoder, count: int) -> list[Pair]:
    """Real posts about the news, each with the fact-check that a search would offer it."""
    sets = read_sets([folder / "clef2020", folder / "everyday_topical"])
    posts, claims = (
        [clean(text) for text in texts if is_for_training(text)]
        for texts in (sets.ordinary["everyday_topical"]["text"], sets.factchecks["clef2020"]["claim"])
    )
    cosines = encoder.encode(posts) @ encoder.encode(claims).T
    cosines[cosines.max(axis=1) > MAYBE_THE_SAME] = 0
    rows = np.argsort(-cosines.max(axis=1), kind="stable")[:count]
    return [Pair(posts[row], claims[cosines[row].argmax()], WRITTEN["other"], True) for row in rows]
