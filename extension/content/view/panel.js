import { element, isolate } from "./elements.js";
import { explain } from "./explanation.js";
import { applyLook } from "./look.js";
import { shape } from "./shapes.js";
import { PANEL_STYLE } from "./styles.js";

/** @import {Text} from "../strings.js" */
/** @import {Badge} from "./badge.js" */

const GAP = 8;

/** The one dialog that explains a badge. It is in the document only while it is open. */
export class Panel {
  #host = element("div", { "data-credlens-panel": "" });
  #root = isolate(this.#host, PANEL_STYLE);
  // A popover is drawn in the top layer, where no site can clip or cover it.
  #box = element("div", { popover: "manual", role: "dialog", tabindex: "-1", "aria-describedby": "summary" });
  /** @type {{badge: Badge, listeners: AbortController} | null} */
  #open = null;
  #text;
  #serverUrl;

  /**
   * @param {Text} text
   * @param {string} serverUrl
   */
  constructor(text, serverUrl) {
    this.#text = text;
    this.#serverUrl = serverUrl;
    this.#root.append(this.#box);
    this.#box.addEventListener("keydown", (event) => this.#keepFocus(event));
  }

  /** @param {Badge} badge */
  toggle(badge) {
    const wasOpen = this.#open?.badge === badge;
    this.#close();
    if (wasOpen) return;
    const listeners = new AbortController();
    this.#open = { badge, listeners };
    // Everything outside a modal dialog is inert.
    (badge.host.closest("dialog") ?? document.body).append(this.#host);
    this.#box.showPopover();
    this.update(badge);
    this.#box.focus({ preventScroll: true });
    badge.button.setAttribute("aria-expanded", "true");

    const options = { capture: true, signal: listeners.signal };
    addEventListener("scroll", () => this.#place(), options);
    addEventListener("resize", () => this.#place(), options);
    addEventListener("pointerdown", ({ target }) => target === this.#host || target === badge.host || this.#close(), options);
    addEventListener("keydown", (event) => this.#closeOnEscape(event), options);
  }

  /** @param {Badge} badge Its verdict or look has changed. */
  update(badge) {
    if (this.#open?.badge !== badge || !badge.finding || !badge.look) return;
    const { kind, verdict } = badge.finding;
    const label = verdict.label || this.#text("noVerdict");
    const chip = element("span", { class: `chip ${verdict.level}` }, shape(verdict.level), element("span", {}, label));
    const close = element("button", { type: "button", "aria-label": this.#text("close") }, shape("close"));
    close.addEventListener("click", () => this.#closeAndReturn());
    const hadFocus = this.#root.activeElement !== null;
    applyLook(this.#host, badge.look);
    this.#box.setAttribute("aria-label", this.#text(`badge_${kind}`, [label]));
    this.#box.replaceChildren(element("header", {}, chip, close), explain(badge.finding, this.#text, this.#serverUrl));
    if (hadFocus) this.#box.focus({ preventScroll: true });
    this.#place();
  }

  /** @param {Badge} badge */
  closeFor(badge) {
    if (this.#open?.badge === badge) this.#close();
  }

  #close() {
    this.#open?.listeners.abort();
    this.#open?.badge.button.setAttribute("aria-expanded", "false");
    this.#open = null;
    this.#host.remove();
  }

  #closeAndReturn() {
    this.#open?.badge.button.focus({ preventScroll: true });
    this.#close();
  }

  /** @param {KeyboardEvent} event */
  #closeOnEscape(event) {
    if (event.key !== "Escape") return;
    // Otherwise the site would close its own viewer too.
    event.stopPropagation();
    event.preventDefault();
    this.#closeAndReturn();
  }

  /**
   * The panel is at the end of the document, so tabbing out of it would lose the reader's place in the feed.
   * @param {KeyboardEvent} event
   */
  #keepFocus(event) {
    if (event.key !== "Tab") return;
    event.preventDefault();
    /** @type {HTMLElement[]} */
    const stops = Array.from(this.#box.querySelectorAll("button, a"));
    const at = stops.findIndex((stop) => stop === this.#root.activeElement);
    stops.at(event.shiftKey ? Math.max(at, 0) - 1 : (at + 1) % stops.length)?.focus();
  }

  /** Below the badge, or above it where only that has room. */
  #place() {
    if (!this.#open) return;
    const badge = this.#open.badge.button.getBoundingClientRect();
    const below = innerHeight - badge.bottom - 2 * GAP;
    const above = badge.top - 2 * GAP;
    const goesBelow = below >= this.#box.scrollHeight || below >= above;
    const { style } = this.#box;
    style.maxHeight = `${Math.min(goesBelow ? below : above, innerHeight - 2 * GAP)}px`;
    style.top = `${goesBelow ? badge.bottom + GAP : badge.top - GAP - this.#box.offsetHeight}px`;
    const rightmost = document.documentElement.clientWidth - this.#box.offsetWidth - GAP;
    style.left = `${Math.max(GAP, Math.min(badge.left, rightmost))}px`;
  }
}
