// Runs the extension's own badges on the demo's feed, against the demo's API.

import { startBadges } from "/extension/content/badges.js";
import { loadStrings } from "/extension/content/strings.js";

/** @import {Sighting} from "/extension/content/sites/adapter.js" */

const feed = /** @type {HTMLElement} */ (document.querySelector(".feed"));
const { root = "", platform = "" } = feed.dataset;

/**
 * @param {string} path
 * @param {object} [body]
 */
async function ask(path, body) {
  const csrf = /** @type {HTMLInputElement} */ (document.querySelector("[name=csrf]")).value;
  const isForm = body instanceof FormData;
  const headers = { "X-CSRF-Token": csrf, ...(isForm ? {} : { "Content-Type": "application/json" }) };
  const reply = await fetch(root + path, body && { method: "POST", headers, body: isForm ? body : JSON.stringify(body) });
  const answer = await reply.json();
  if (!reply.ok) throw Object.assign(new Error(answer.detail), { status: reply.status, retryAfter: 1 });
  return answer;
}

/**
 * @param {HTMLImageElement} image
 */
async function checkImage(image) {
  const form = new FormData();
  form.set("image", await (await fetch(image.src)).blob());
  return ask("/api/v1/images/check", form);
}

/**
 * @param {Element} article
 * @returns {Sighting}
 */
function readPost(article) {
  const part = (/** @type {string} */ selector) => /** @type {HTMLElement} */ (article.querySelector(selector));
  const { id = "", author = "", likes } = /** @type {HTMLElement} */ (article).dataset;
  const [link, note] = [part("[data-link]")?.dataset.link, part(".note")?.textContent];
  return {
    name: part(".age"),
    account: { id: author },
    accountSpot: { after: part("strong") },
    postSpot: { after: part(".age") },
    post: { id, text: part(".words").textContent ?? "", urls: link ? [link] : [], counts: { likes: Number(likes) }, note: note ? { text: note } : undefined },
    images: [...article.querySelectorAll("img")],
  };
}

const badges = startBadges({
  adapter: { platform, readers: { article: readPost } },
  annotate: (request) => ask("/api/v1/annotate", request),
  report: (report) => ask("/api/v1/reports", report),
  checkImage,
  text: await loadStrings(),
  serverUrl: location.origin + root,
});

// The first refresh takes some seconds, and badges follow it in place.
while (!(await ask("/api/v1/trending?limit=1")).posts.length) await new Promise((done) => setTimeout(done, 1000));
badges.noteRevision((await ask("/api/v1/status")).revision);
document.querySelector("#progress")?.remove();
