import { element, isolate } from "./elements.js";
import { applyLook } from "./look.js";
import { shape } from "./shapes.js";
import { BADGE_STYLE } from "./styles.js";

/** @import {Impact, Post, Verdict} from "../../api.js" */
/** @import {Spot} from "../sites/adapter.js" */
/** @import {Text} from "../strings.js" */
/** @import {Look} from "./look.js" */
/** @import {Panel} from "./panel.js" */

/**
 * @typedef {object} Finding
 * @property {"post" | "comment" | "account" | "image"} kind
 * @property {string} id
 * @property {Verdict} verdict
 * @property {Impact | null} [impact]
 * @property {Post} [post]
 * @property {HTMLImageElement} [image]
 */

/** @type {WeakSet<Node>} */
const hosts = new WeakSet();

/**
 * Whether a node is a working badge, not the empty copy that cloning a post leaves.
 * @param {Node} node
 */
export function isBadge(node) {
  return hosts.has(node);
}

/**
 * Most renewals bring the same verdict, and redrawing it would take the focus from an open panel's link.
 * @param {Finding} fresh
 * @param {Finding} shown
 */
function differs(fresh, shown) {
  const content = (/** @type {Finding} */ { id, verdict, impact }) => JSON.stringify([id, verdict, impact]);
  return fresh.verdict !== shown.verdict && content(fresh) !== content(shown);
}

/** One verdict, as a button that opens the panel. */
export class Badge {
  // A span, since Reddit hides custom elements that it has not defined.
  host = element("span", { "data-credlens": "" });
  button = element("button", { type: "button", "aria-haspopup": "dialog", "aria-expanded": "false" });
  /** @type {Finding | undefined} */
  finding;
  /** @type {Look | undefined} */
  look;
  #text;
  #panel;

  /**
   * @param {Text} text
   * @param {Panel} panel
   */
  constructor(text, panel) {
    this.#text = text;
    this.#panel = panel;
    hosts.add(this.host);
    isolate(this.host, BADGE_STYLE).append(this.button);
    this.button.addEventListener("click", (event) => {
      event.preventDefault(); // It may sit inside a link.
      panel.toggle(this);
    });
  }

  /**
   * Touches the page only where something differs.
   * @param {Finding} finding
   * @param {Spot} spot
   * @param {Look} look
   */
  show(finding, spot, look) {
    const restyled = look.theme !== this.look?.theme || look.font !== this.look.font || look.size !== this.look.size;
    const reworded = !this.finding || differs(finding, this.finding);
    this.finding = finding;
    this.look = look;
    if (restyled) applyLook(this.host, look);
    if (reworded) this.#word(finding);
    if (spot.raised) this.host.toggleAttribute("data-raised", true);
    if ("inside" in spot) {
      if (this.host.parentNode !== spot.inside) spot.inside.append(this.host);
    } else if (this.host.parentNode !== spot.after.parentNode) {
      // Two badges at one spot stay in the order in which they came.
      const next = spot.after.nextSibling;
      (next && isBadge(next) ? next : spot.after).after(this.host);
    }
    if (restyled || reworded) this.#panel.update(this);
  }

  remove() {
    this.#panel.closeFor(this);
    this.host.remove();
  }

  /** @param {Finding} finding */
  #word({ kind, id, verdict, impact }) {
    const { level, label, basis } = verdict;
    const quiet = level === "unknown" && (basis === "none" || basis === "loading");
    const impactLabel = impact?.newsworthy && impact.level !== "low" ? this.#text(`impact_${impact.level}`) : "";
    this.host.setAttribute(`data-credlens-${kind}`, id);
    this.host.dataset.level = level;
    this.host.toggleAttribute("data-quiet", quiet && !impactLabel);

    const mark = shape((kind === "account" || kind === "image") && level === "unknown" ? kind : level);
    const words = !quiet && element("span", {}, label);
    this.button.replaceChildren(element("span", { class: `chip ${level}${quiet ? " quiet" : ""}` }, mark, words));
    if (impactLabel) {
      const chip = element("span", { class: "chip impact" }, shape("impact"), element("span", {}, impactLabel));
      this.button.append(" ", chip); // Without the space, voice control would hear the two labels as one word.
    }
    const said = [label || this.#text("noVerdict"), impactLabel].filter(Boolean).join(". ");
    this.button.setAttribute("aria-label", this.#text(`badge_${kind}`, [said]));
    this.button.title = verdict.summary;
  }
}
