"""The town's past, generated: labelled stories and who shared them, for the models to learn from."""

import random
from collections.abc import Iterator, Sequence
from itertools import count

from credlens.demo.feed import FEED, PEOPLE, PLATFORM
from credlens.records import Account, Post, Record, Story

DAY = 86_400
STORIES = 160
CAREFUL = [f"resident_{number:03}" for number in range(140)] + ["ferry_watcher", "harbour_desk"]
HASTY = [f"scroller_{number:03}" for number in range(110)] + ["wide_awake"]
RING = [f"echo_{number:02}" for number in range(10)]
_PLACES = ["reservoir", "library", "ferry", "market", "school", "bypass", "stadium", "clinic", "museum", "quarry"]
_RUMOURS = [
    "Shocking secret plan to seize the {} exposed",
    "They are hiding the truth about the {}",
    "Leaked: the {} will be sold in secret",
    "Banned video shows what is under the {}",
]
_REPORTS = [
    "Council publishes its report on the {}",
    "Repairs to the {} begin in spring",
    "Committee approves funds for the {}",
    "Survey asks residents about the {}",
]


def history(now: float) -> Iterator[Record]:
    chance, ids = random.Random(7), count()

    def reshares(post: Post, accounts: Sequence[str], minutes: float) -> Iterator[Post]:
        earlier, when = [post], post.created_at or now
        for account in accounts:
            when = min(when + chance.expovariate(len(accounts) / (60 * minutes)), now)
            parent = post if chance.random() < 0.6 else chance.choice(earlier)
            earlier.append(Post(PLATFORM, f"r{next(ids)}", account, when, "reshare", parent.post_id, post.story_id))
        yield from earlier

    def crowd(is_fake: bool, size: int) -> list[str]:
        keen, others = (HASTY, CAREFUL[:-2]) if is_fake else (CAREFUL, HASTY[:-1])
        return chance.sample(chance.sample(keen, size) + chance.sample(others, 1), size + 1)

    yield from _profiles(chance, now)
    for number in range(STORIES):
        is_fake = number % 2 == 0
        title = chance.choice(_RUMOURS if is_fake else _REPORTS).format(chance.choice(_PLACES))
        sites = (
            ["truthsiren", "wakeupnow", "wakeupnow", "localleaks"]
            if is_fake
            else ["harbourtimes", "northwire", "valleypost"]
        )
        link = f"https://{chance.choice(sites)}.example/2026/story-{number}"
        author, *sharers = crowd(is_fake, chance.randint(5, 16))
        author = ("wide_awake" if is_fake else "harbour_desk") if number % 10 < 2 else author
        sharers = (chance.sample(RING, 9) if number % 12 == 0 else []) + sharers
        post = Post(
            PLATFORM,
            f"p{number}",
            author,
            now - DAY * chance.uniform(2, 60),
            "post",
            None,
            f"story-{number}",
            title,
            link,
        )
        yield Story(PLATFORM, f"story-{number}", "fake" if is_fake else "real", title)
        yield from reshares(post, sharers, 40 if is_fake else 150)

    audiences = {
        "1": crowd(True, 30),
        "2": crowd(False, 24),
        "3": crowd(True, 18) + crowd(False, 12),
        "6": RING[4:] + crowd(True, 14),
        "8": crowd(False, 9),
    }
    for seen in FEED:
        post = Post(
            PLATFORM,
            seen.id,
            seen.author,
            now - 60 * seen.minutes_ago,
            "post",
            text=seen.text,
            urls=seen.link,
            note=seen.note,
        )
        yield from reshares(post, audiences.get(seen.id, []), seen.minutes_ago * 0.7)


def _profiles(chance: random.Random, now: float) -> Iterator[Account]:
    for name in dict.fromkeys([*CAREFUL, *HASTY, *PEOPLE, *RING]):
        is_echo = name in RING
        yield Account(
            PLATFORM,
            name,
            name=PEOPLE.get(name),
            created_at=now - DAY * (chance.uniform(70, 90) if is_echo else chance.uniform(400, 4000)),
            followers={"town_chatter": 3_400_000, "ferry_watcher": 52_000}.get(
                name, chance.randint(5, 30) if is_echo else chance.randint(80, 900)
            ),
            bot_score=chance.uniform(0.96, 0.99) if is_echo else chance.uniform(0, 0.3),
        )
