import { clipText } from "../content/question.js";
import { webUrl } from "../content/reading/links.js";
import { actionsFor } from "../content/view/actions.js";
import { element, link } from "../content/view/elements.js";
import { explain, headingOf } from "../content/view/explanation.js";
import { PANEL_STYLE } from "../content/view/styles.js";
import { send } from "../messages.js";
import { loadSettings } from "../settings.js";
import { byId } from "./by-id.js";
import { themed } from "./themed.js";
import { text, translatePage } from "./translate.js";

/** @import {Match, TextAnswer, TextQuestion} from "../api.js" */

const words = byId("words", HTMLTextAreaElement);
const progress = byId("progress", HTMLElement);
const result = byId("result", HTMLElement);
let latestCheck = 0;

translatePage();
byId("question", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  check({ text: words.value });
});
const subject = /** @type {TextQuestion | null} */ (await send("takeSubject", location.hash.slice(1)));
if (subject) check(subject);
else words.focus();

/** @param {TextQuestion} question */
async function check({ text: whole, urls }) {
  const thisCheck = ++latestCheck;
  const asked = clipText(whole.trim());
  words.value = asked;
  result.replaceChildren();
  say(text(asked ? "checkingText" : "textEmpty"), !asked);
  if (!asked) return;
  try {
    const [answer, { serverUrl }] = await Promise.all([
      send("checkText", { text: asked, urls }),
      loadSettings("serverUrl"),
    ]);
    if (thisCheck !== latestCheck) return;
    say(answer.notes.join(" "), false);
    result.replaceChildren(themed(card(asked, answer, serverUrl), PANEL_STYLE), nearest(answer));
  } catch (error) {
    if (thisCheck === latestCheck) say(/** @type {Error} */ (error).message, true);
  }
}

/**
 * @param {string} sentence
 * @param {boolean} isWarning
 */
function say(sentence, isWarning) {
  progress.textContent = sentence;
  progress.className = isWarning ? "warning" : "hint";
}

/**
 * @param {string} asked
 * @param {TextAnswer} answer
 * @param {string} serverUrl
 */
function card(asked, { id, verdict, impact }, serverUrl) {
  /** @param {string} note */
  const report = async (note) =>
    send("report", {
      subject: "post",
      platform: "text",
      id: await digest(asked),
      level: verdict.level,
      text: asked,
      note: note || undefined,
    });
  return element(
    "div",
    { class: "card" },
    element("header", {}, headingOf(verdict, text)),
    explain({ kind: "text", id, verdict, impact }, text, serverUrl),
    actionsFor({ report }, text),
  );
}

/**
 * Loose text has no id, so its report is filed under one that the same words always get.
 * @param {string} asked
 */
async function digest(asked) {
  const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(asked));
  return new DataView(hash).getBigUint64(0).toString(16);
}

/**
 * The candidates that were too far off to count as evidence, for a fact-checker to judge.
 * @param {TextAnswer} answer
 */
function nearest({ matches, verdict }) {
  const others = matches.filter(({ url }) => !verdict.evidence.some((evidence) => evidence.url === url));
  if (!others.length) return "";
  return element("details", {}, element("summary", {}, text("nearest")), element("ul", {}, ...others.map(matchItem)));
}

/** @param {Match} match */
function matchItem({ kind, url, text: words, rating, similarity }) {
  const address = webUrl(url);
  const facts = text("matchFacts", [text(`match_${kind}`), `${Math.round(similarity * 100)}`]);
  const hint = element("div", { class: "hint" }, facts, rating && text("matchRating", rating));
  return element("li", {}, address ? link(address, words) : words, hint);
}
