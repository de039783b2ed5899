// What the panel says: why in one sentence, then the evidence, then the numbers.

import { webUrl } from "../reading/links.js";
import { element, link } from "./elements.js";
import { shape } from "./shapes.js";

/** @import {Evidence, Impact, Verdict} from "../../api.js" */
/** @import {Text} from "../strings.js" */
/** @import {Finding} from "./badge.js" */

const SHAPES = /** @type {const} */ ({ for: "high", against: "low", neutral: "unknown" });

/**
 * @param {Verdict} verdict
 * @param {Text} text
 */
export function headingOf({ level, label }, text) {
  return element("span", { class: `chip ${level}` }, shape(level), element("span", {}, label || text("noVerdict")));
}

/**
 * @param {Pick<Finding, "id" | "verdict" | "impact"> & {kind: Finding["kind"] | "text"}} finding
 * @param {Text} text
 * @param {string} serverUrl
 */
export function explain({ kind, id, verdict, impact }, text, serverUrl) {
  const { level, summary, evidence, score, page, track_record } = verdict;
  const details = page?.startsWith("/") ? webUrl(serverUrl + page) : null;
  // Satire makes no claim to be true, so a credibility score would mislead.
  const scored = typeof score === "number" && level !== "satire";
  return element(
    "div",
    {},
    element("p", { class: "summary", id: "summary" }, summary),
    evidence.length > 0 && element("h2", {}, text("evidence")),
    evidence.length > 0 && element("ul", {}, ...evidence.map((entry) => evidenceItem(entry, text))),
    scored &&
      figure(
        level,
        text(level === "unknown" ? "scoreUnsure" : "score"),
        text("outOf100", [`${Math.round(score)}`]),
        score / 100,
      ),
    track_record && element("p", { class: "record" }, track_record),
    impact && impactSection(impact, text),
    element("footer", {}, element("span", {}, text(`about_${kind}`, [id])), details && link(details, text("details"))),
  );
}

/**
 * @param {Evidence} evidence
 * @param {Text} text
 */
function evidenceItem({ direction, text: words, url }, text) {
  const source = webUrl(url);
  return element(
    "li",
    { class: direction },
    element("span", { role: "img", "aria-label": text(`direction_${direction}`) }, shape(SHAPES[direction])),
    element("div", {}, words, source && link(source, source.hostname.replace(/^www\./, ""))),
  );
}

/**
 * @param {Impact} impact
 * @param {Text} text
 */
function impactSection({ level, parts }, text) {
  return element(
    "section",
    {},
    element("h2", {}, text("impactHeading", [text(`impact_${level}`)])),
    ...parts.map(({ name, value, text: words }) => {
      const caption = element("span", {}, text(`impactPart_${name}`), element("small", {}, words));
      return figure("impact", caption, value.toFixed(2), value);
    }),
  );
}

/**
 * @param {string} tone
 * @param {Node | string} name
 * @param {string} value
 * @param {number} share From 0 to 1.
 */
function figure(tone, name, value, share) {
  const fill = element("span");
  fill.style.width = `${Math.min(Math.max(share, 0), 1) * 100}%`;
  const bar = element("div", { class: "bar" }, fill);
  return element("div", { class: `figure ${tone}` }, element("span", {}, name), element("b", {}, value), bar);
}
