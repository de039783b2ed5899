// The entry to the badges, for the content script and the server's demo alike: page → questions → answers → badges.

import { Answers } from "./answers.js";
import { ImageChecks } from "./image-checks.js";
import { LookUps } from "./look-ups.js";
import { offersFor } from "./offers.js";
import { questionFor } from "./question.js";
import { BadgeSet } from "./view/badge-set.js";
import { readLooks, watchTheme } from "./view/look.js";
import { Panel } from "./view/panel.js";
import { Watcher } from "./watcher.js";
import { workInSlices } from "./work-slices.js";

/** @import {Level, Verdict} from "../api.js" */
/** @import {Annotate, Answer} from "./answers.js" */
/** @import {Question} from "./question.js" */
/** @import {Services} from "./services.js" */
/** @import {Adapter, Sighting} from "./sites/adapter.js" */
/** @import {Text} from "./strings.js" */
/** @import {Finding} from "./view/badge.js" */

/**
 * @typedef {{sighting: Sighting, question: Question, answer?: Answer, badges: BadgeSet}} Item
 *
 * @typedef {object} Options
 * @property {Adapter} adapter
 * @property {Annotate} annotate
 * @property {Text} text
 * @property {string} [serverUrl] What a verdict's `page` is relative to; by default this page's origin.
 * @property {Level[]} [levels] The levels that get a badge; by default all.
 */

/**
 * Keep a badge on every post, account and image that the adapter finds, until `stop` is called.
 * @param {Options & Services} options
 */
export function startBadges({ adapter, annotate, text, serverUrl = location.origin, levels, ...services }) {
  /** @type {Map<Element, Item>} */
  const items = new Map();
  const { platform } = adapter;
  const panel = new Panel(text, serverUrl, (current) =>
    offersFor(current, { platform, services, text, lookUps, imageChecks }),
  );
  const reading = workInSlices((/** @type {Element[]} */ elements) => {
    elements.forEach(read);
    answers.askSoon();
  });
  const drawing = workInSlices(draw);
  const answers = new Answers(platform, annotate, openQuestions, deliver);
  const mustWait = () => answers.isBusy || Boolean(adapter.isPrivate?.(location));
  const lookUps =
    services.lookUp && new LookUps({ ask: services.lookUp, deliver: deliverAccount, wanted: strangers, mustWait });
  const imageChecks = new ImageChecks({
    check: services.checkImage,
    revision: () => answers.revision,
    deliver: deliverImage,
    mustWait,
  });
  const watcher = new Watcher(Object.keys(adapter.readers).join(), reading.add, forget);
  const stopWatchingTheme = watchTheme(() => items.forEach((_, element) => drawing.add(element)));

  /** @param {Element} element */
  function read(element) {
    const sighting = element.isConnected && !adapter.isPrivate?.(location) ? sight(adapter, element) : null;
    const question = sighting && questionFor(sighting);
    // A recycled node must not wear its last post's badge, even while the server is asked.
    if (items.get(element)?.question.subject !== question?.subject) forget(element);
    if (!sighting || !question) return;
    const known = items.get(element);
    for (const image of known?.sighting.images ?? []) if (!sighting.images?.includes(image)) imageChecks.drop(image);
    for (const image of sighting.images ?? []) imageChecks.follow(image);
    items.set(element, {
      sighting,
      question,
      answer: answers.recall(question) ?? (known?.question.key === question.key ? known.answer : undefined),
      badges: known?.badges ?? new BadgeSet({ text, panel, levels, findingOf }),
    });
    drawing.add(element);
  }

  /** @param {Element} element */
  function forget(element) {
    const item = items.get(element);
    for (const image of item?.sighting.images ?? []) imageChecks.drop(image);
    item?.badges.remove();
    items.delete(element);
  }

  /** What has no answer, nearest first, then what is near and has an old one. */
  function openQuestions() {
    /** @type {Record<"near" | "passed" | "outdated", Question[]>} */
    const open = { near: [], passed: [], outdated: [] };
    for (const [element, { question, answer }] of adapter.isPrivate?.(location) ? [] : items) {
      if (!answer) open[watcher.isNear(element) ? "near" : "passed"].push(question);
      else if (watcher.isNear(element) && answer.revision !== answers.revision) open.outdated.push(question);
    }
    return { unanswered: [...open.near, ...open.passed], outdated: open.outdated };
  }

  /** The nearby accounts that a look-up could shed light on. */
  function strangers() {
    return [...items].flatMap(([element, { sighting, answer }]) =>
      sighting.account && answer?.account?.level === "unknown" && watcher.isNear(element) ? [sighting.account.id] : [],
    );
  }

  /** @param {Map<string, Answer>} byKey */
  function deliver(byKey) {
    for (const [element, item] of items) {
      const answer = byKey.get(item.question.key);
      if (!answer) continue;
      item.answer = answer;
      drawing.add(element);
    }
  }

  /**
   * @param {string} id
   * @param {Verdict} verdict
   */
  function deliverAccount(id, verdict) {
    for (const [element, { sighting, answer }] of items) {
      if (!answer || sighting.account?.id !== id) continue;
      answer.account = verdict;
      drawing.add(element);
    }
  }

  /** @param {string} address */
  function deliverImage(address) {
    for (const [element, { sighting }] of items)
      if (sighting.images?.some(({ src }) => src === address)) drawing.add(element);
  }

  /**
   * An image without a verdict still gets a badge where that leads to its report.
   * @param {HTMLImageElement} image
   * @returns {Finding | undefined}
   */
  function findingOf(image) {
    const { answer, trouble } = imageChecks.resultFor(image) ?? {};
    if (answer) return { kind: "image", id: answer.id ?? "", image, verdict: answer.verdict };
    if (!services.openImageReport) return undefined;
    const words = { label: text("imageUnchecked"), summary: trouble ?? text("imageUncheckedSummary") };
    return {
      kind: "image",
      id: "",
      image,
      verdict: { level: "unknown", score: null, basis: "none", evidence: [], ...words },
    };
  }

  /** @param {Element[]} elements */
  function draw(elements) {
    const ready = elements.flatMap((element) => {
      const item = items.get(element);
      return item?.answer ? [{ ...item, answer: item.answer, element }] : [];
    });
    // All styles are read before any badge is written, so the browser computes them once.
    const looks = readLooks(ready.map(({ sighting }) => sighting.name));
    ready.forEach((item, index) => item.badges.show(item.element, item, looks[index]));
    imageChecks.wake();
    if (services.lookUpUnasked) lookUps?.wake();
  }

  return {
    /** @param {string} revision The server's current one; badges of another are renewed in place. */
    noteRevision(revision) {
      answers.noteRevision(revision);
      imageChecks.wake();
    },
    stop() {
      for (const part of [watcher, reading, drawing, answers, imageChecks, lookUps]) part?.stop();
      stopWatchingTheme();
      [...items.keys()].forEach(forget);
    },
  };
}

/**
 * @param {Adapter} adapter
 * @param {Element} element
 */
function sight(adapter, element) {
  const selector = Object.keys(adapter.readers).find((candidate) => element.matches(candidate));
  try {
    return selector ? adapter.readers[selector](element) : null;
  } catch (error) {
    // Markup that nobody foresaw costs one badge, not the rest of the feed.
    console.warn("credlens could not read", element, error);
    return null;
  }
}
