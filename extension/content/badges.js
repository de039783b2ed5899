// The entry to the badges, for the content script and the server's demo alike: page → questions → answers → badges.

import { Answers } from "./answers.js";
import { questionFor } from "./question.js";
import { BadgePair } from "./view/badge-pair.js";
import { readLooks, watchTheme } from "./view/look.js";
import { Panel } from "./view/panel.js";
import { Watcher } from "./watcher.js";
import { workInSlices } from "./work-slices.js";

/** @import {Level} from "../api.js" */
/** @import {Annotate, Answer} from "./answers.js" */
/** @import {Question} from "./question.js" */
/** @import {Adapter, Sighting} from "./sites/adapter.js" */
/** @import {Text} from "./strings.js" */

/** @typedef {{sighting: Sighting, question: Question, answer?: Answer, badges: BadgePair}} Item */

/**
 * Keep a badge on every post and account that the adapter finds, until `stop` is called.
 * @param {object} options
 * @param {Adapter} options.adapter
 * @param {Annotate} options.annotate
 * @param {Text} options.text
 * @param {string} [options.serverUrl] What a verdict's `page` is relative to; by default this page's origin.
 * @param {Level[]} [options.levels] The levels that get a badge; by default all.
 */
export function startBadges({ adapter, annotate, text, serverUrl = location.origin, levels }) {
  /** @type {Map<Element, Item>} */
  const items = new Map();
  const panel = new Panel(text, serverUrl);
  const reading = workInSlices((/** @type {Element[]} */ elements) => {
    elements.forEach(read);
    answers.askSoon();
  });
  const drawing = workInSlices(draw);
  const answers = new Answers(adapter.platform, annotate, openQuestions, deliver);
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
    items.set(element, {
      sighting,
      question,
      answer: answers.recall(question) ?? (known?.question.key === question.key ? known.answer : undefined),
      badges: known?.badges ?? new BadgePair({ text, panel, levels }),
    });
    drawing.add(element);
  }

  /** @param {Element} element */
  function forget(element) {
    items.get(element)?.badges.remove();
    items.delete(element);
  }

  /** What has no answer, nearest first, then what is near and has an old one. */
  function openQuestions() {
    /** @type {Record<"near" | "passed" | "outdated", Question[]>} */
    const open = { near: [], passed: [], outdated: [] };
    for (const [element, { question, answer }] of adapter.isPrivate?.(location) ? [] : items) {
      if (!answer) open[watcher.isNear(element) ? "near" : "passed"].push(question);
      else if (watcher.isNear(element) && answers.isOutdated(answer)) open.outdated.push(question);
    }
    return { unanswered: [...open.near, ...open.passed], outdated: open.outdated };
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

  /** @param {Element[]} elements */
  function draw(elements) {
    const ready = elements.flatMap((element) => {
      const item = items.get(element);
      return item?.answer ? [{ ...item, answer: item.answer, element }] : [];
    });
    // All styles are read before any badge is written, so the browser computes them once.
    const looks = readLooks(ready.map(({ sighting }) => sighting.name));
    ready.forEach(({ badges, element, sighting, answer }, index) => badges.show(element, sighting, answer, looks[index]));
  }

  return {
    /** @param {string} revision The server's current one; badges of another are renewed in place. */
    noteRevision: (revision) => answers.noteRevision(revision),
    stop() {
      for (const part of [watcher, reading, drawing, answers]) part.stop();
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
