import { actionsFor } from "./actions.js";
import { element, isolate } from "./elements.js";
import { explain, headingOf } from "./explanation.js";
import { applyLook } from "./look.js";
import { shape } from "./shapes.js";
import { PANEL_STYLE } from "./styles.js";

/** @import {Text} from "../strings.js" */
/** @import {Offers} from "./actions.js" */
/** @import {Badge, Finding} from "./badge.js" */

const GAP = 8;

/** The one dialog that explains a badge. It is in the document only while it is open. */
export class Panel {
  #host = element("div", { "data-credlens-panel": "" });
  #root = isolate(this.#host, PANEL_STYLE);
  // A popover is drawn in the top layer, where no site can clip or cover it.
  #box = element("div", {
    class: "card",
    popover: "manual",
    role: "dialog",
    tabindex: "-1",
    "aria-describedby": "summary",
  });
  #header = element("header");
  #body = element("div");
  #growth = new ResizeObserver(() => this.#place());
  /** @type {{badge: Badge, listeners: AbortController} | null} */
  #open = null;
  #text;
  #serverUrl;
  #offersFor;

  /**
   * @param {Text} text
   * @param {string} serverUrl
   * @param {(current: () => Finding) => Offers} offersFor
   */
  constructor(text, serverUrl, offersFor) {
    this.#text = text;
    this.#serverUrl = serverUrl;
    this.#offersFor = offersFor;
    const close = element("button", { type: "button", "aria-label": text("close") }, shape("close"));
    close.addEventListener("click", () => this.#closeAndReturn());
    this.#header.append(element("span"), close);
    this.#root.append(this.#box);
  }

  /** @param {Badge} badge */
  toggle(badge) {
    const wasOpen = this.#open?.badge === badge;
    this.#close();
    const { finding } = badge;
    if (wasOpen || !finding) return;
    const listeners = new AbortController();
    this.#open = { badge, listeners };
    const offers = this.#offersFor(() => badge.finding ?? finding);
    const actions = actionsFor(offers, this.#text);
    this.#box.replaceChildren(this.#header, this.#body, actions);
    // Everything outside a modal dialog is inert, and a site's own dialog takes the focus back.
    (badge.host.closest('dialog, [aria-modal="true"]') ?? document.body).append(this.#host);
    this.#box.showPopover();
    this.update(badge);
    this.#growth.observe(actions);
    this.#box.focus({ preventScroll: true });
    badge.button.setAttribute("aria-expanded", "true");

    const options = { capture: true, signal: listeners.signal };
    addEventListener("scroll", () => this.#place(), options);
    addEventListener("resize", () => this.#place(), options);
    addEventListener(
      "pointerdown",
      ({ target }) => target === this.#host || target === badge.host || this.#close(),
      options,
    );
    addEventListener("keydown", (event) => this.#steer(event), options);
    // To the site, typing in here looks like its one-key shortcuts, which like and repost.
    for (const type of ["keydown", "keypress", "keyup", "paste"]) {
      addEventListener(type, (event) => event.target === this.#host && event.stopPropagation(), options);
    }
  }

  /** @param {Badge} badge Its verdict or look has changed. */
  update(badge) {
    if (this.#open?.badge !== badge || !badge.finding || !badge.look) return;
    const heading = headingOf(badge.finding.verdict, this.#text);
    const losesFocus = this.#body.contains(this.#root.activeElement);
    applyLook(this.#host, badge.look);
    this.#box.setAttribute("aria-label", this.#text(`badge_${badge.finding.kind}`, [heading.textContent ?? ""]));
    this.#header.firstChild?.replaceWith(heading);
    this.#body.replaceChildren(explain(badge.finding, this.#text, this.#serverUrl));
    if (losesFocus) this.#box.focus({ preventScroll: true });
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
    this.#growth.disconnect();
    this.#host.remove();
  }

  #closeAndReturn() {
    this.#open?.badge.button.focus({ preventScroll: true });
    this.#close();
  }

  /** @param {KeyboardEvent} event */
  #steer(event) {
    if (event.key === "Escape" && !event.isComposing) this.#closeAndReturn();
    else if (event.key === "Tab" && event.target === this.#host) this.#moveFocus(event.shiftKey);
    else return;
    // Otherwise the site would close its own viewer too.
    event.stopPropagation();
    event.preventDefault();
  }

  /**
   * The panel is at the end of the document, so tabbing out of it would lose the reader's place in the feed.
   * @param {boolean} backwards
   */
  #moveFocus(backwards) {
    /** @type {HTMLElement[]} */
    const controls = Array.from(this.#box.querySelectorAll("button, a, textarea"));
    const stops = controls.filter((control) => control.checkVisibility());
    const at = stops.findIndex((stop) => stop === this.#root.activeElement);
    stops.at(backwards ? Math.max(at, 0) - 1 : (at + 1) % stops.length)?.focus();
  }

  /** Below the badge, or else above it, or else beside it. */
  #place() {
    if (!this.#open) return;
    const badge = this.#open.badge.button.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = this.#box;
    const lowest = innerHeight - offsetHeight - GAP;
    const rightmost = document.documentElement.clientWidth - offsetWidth - GAP;
    const [below, above] = [badge.bottom + GAP, badge.top - GAP - offsetHeight];
    const top = below <= lowest ? below : above >= GAP ? above : null;
    style.top = `${top ?? lowest}px`;
    style.left = `${Math.max(GAP, Math.min(top === null ? badge.right + GAP : badge.left, rightmost))}px`;
  }
}
