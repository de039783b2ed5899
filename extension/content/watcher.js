import { isBadge } from "./view/badge.js";

const MARGIN = "1200px";
// What a site rewrites when it reuses a node for another post.
const IDENTIFYING = [
  "href",
  "src",
  "id",
  "author",
  "content-href",
  "thingid",
  "data-testid",
  "data-id",
  "data-tweet-id",
  "data-fullname",
  "data-url",
];

/** Follows the elements that match a selector, and says when one is worth reading, or reading again. */
export class Watcher {
  /** @type {Map<Element, "unmet" | "near" | "far">} */
  #places = new Map();
  #address = location.href;
  #selector;
  #onDue;
  #onGone;
  #mutations = new MutationObserver((records) => this.#changed(records));
  #nearness = new IntersectionObserver(
    (entries) => this.#moved(entries),
    // scrollMargin does for a scrolling column, as in Mastodon's deck, what rootMargin does for the window.
    /** @type {IntersectionObserverInit} */ ({ rootMargin: MARGIN, scrollMargin: MARGIN }),
  );

  /**
   * @param {string} selector
   * @param {(element: Element) => void} onDue It came near the viewport, or has changed since it first did.
   * @param {(element: Element) => void} onGone It left the document.
   */
  constructor(selector, onDue, onGone) {
    this.#selector = selector;
    this.#onDue = onDue;
    this.#onGone = onGone;
    this.#discover(document.documentElement);
    this.#mutations.observe(document.documentElement, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: IDENTIFYING,
    });
  }

  /** @param {Element} element */
  isNear(element) {
    return this.#places.get(element) === "near";
  }

  stop() {
    this.#mutations.disconnect();
    this.#nearness.disconnect();
  }

  /** @param {Element} root */
  #discover(root) {
    if (root.matches(this.#selector)) this.#follow(root);
    for (const element of root.querySelectorAll(this.#selector)) this.#follow(element);
  }

  /** @param {Element} element */
  #follow(element) {
    if (this.#places.has(element)) {
      this.#touch(element); // It was moved, and may have changed while it was out of the document.
    } else {
      this.#places.set(element, "unmet");
      this.#nearness.observe(element);
    }
  }

  /** @param {Element} element */
  #touch(element) {
    const place = this.#places.get(element);
    if (place && place !== "unmet") this.#onDue(element);
  }

  /** @param {IntersectionObserverEntry[]} entries */
  #moved(entries) {
    for (const { target, isIntersecting } of entries) {
      if (!this.#places.has(target)) continue;
      if (isIntersecting) {
        this.#places.set(target, "near");
        this.#onDue(target);
      } else if (this.isNear(target)) {
        this.#places.set(target, "far");
      }
    }
  }

  /** @param {MutationRecord[]} records */
  #changed(records) {
    /** @type {Set<Element>} */
    const touched = new Set();
    let removals = false;
    for (const { type, target, addedNodes, removedNodes } of records) {
      if (addedNodes.length === 1 && !removedNodes.length && isBadge(addedNodes[0])) continue;
      let element = target instanceof Element ? target : target.parentElement;
      if (element?.closest('[contenteditable="true"], [contenteditable=""], textarea')) continue;
      if (type === "attributes" && element?.matches(this.#selector)) this.#follow(element);
      for (const node of addedNodes) if (node instanceof Element && node.isConnected) this.#discover(node);
      removals ||= removedNodes.length > 0;
      for (; element && !touched.has(element); element = element.parentElement) touched.add(element);
    }
    if (removals) this.#sweep();
    // These apps change route without an event that a content script can hear, but never without a mutation.
    const rerouted = this.#address !== location.href;
    this.#address = location.href;
    for (const element of rerouted ? this.#places.keys() : touched) this.#touch(element);
  }

  #sweep() {
    for (const element of this.#places.keys()) {
      if (element.isConnected) continue;
      this.#places.delete(element);
      this.#nearness.unobserve(element);
      this.#onGone(element);
    }
  }
}
