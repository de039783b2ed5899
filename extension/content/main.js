// Joins the badges to the browser: settings, strings and the background script. No other file here uses chrome.*.

import { send } from "../messages.js";
import { isLoopback, learnsFromFeed, loadSettings, watchSettings } from "../settings.js";
import { startBadges } from "./badges.js";
import { siteAt } from "./sites/index.js";
import { stringsFrom } from "./strings.js";

/** @import {AnnotateReply} from "../api.js" */
/** @import {Settings} from "../settings.js" */
/** @import {Services} from "./services.js" */

const REVISION_CHECK_MS = { always: 15_000, afterChange: 1200 };
const site = siteAt(location.hostname);
const { platform } = site.adapter;
const KEYS = /** @type {const} */ (["serverUrl", "levels", "remember", "lookUps", "imageBadges"]);
const SITE_KEY = site.builtIn ? "pausedSites" : "mastodonHosts";
/** @type {ReturnType<typeof startBadges> | null} */
let badges = null;
let checkTimer = 0;
let loadingTimer = 0;

async function applySettings() {
  const settings = await loadSettings(...KEYS, SITE_KEY);
  const listed = settings[SITE_KEY].includes(site.domain);
  badges?.stop();
  badges = null;
  if (site.builtIn ? listed : !listed) return;
  badges = startBadges({
    adapter: site.adapter,
    annotate(request, { renewal }) {
      const reply = send("annotate", { ...request, renewal });
      reply.then(followLoading, () => {}); // The caller reports a failure.
      return learnsFromFeed(settings) && !renewal ? changing(reply) : reply;
    },
    text: stringsFrom((key) => chrome.i18n.getMessage(key, ["$1", "$2", "$3"])),
    serverUrl: settings.serverUrl,
    levels: settings.levels,
    report: (report) => send("report", report),
    checkText: (question) => send("openTextCheck", question),
    ...accountServices(settings),
    ...(settings.imageBadges && imageServices(settings)),
  });
}

/**
 * @param {Pick<Settings, "serverUrl" | "remember" | "lookUps">} settings
 * @returns {Services}
 */
function accountServices(settings) {
  // A look-up leaves the account in the server's store, which a private window must not.
  const looksUp = site.adapter.hasLookUps && settings.lookUps !== "off" && !chrome.extension.inIncognitoContext;
  return {
    lookUp: looksUp ? (id) => changing(send("lookUp", { platform, id })) : undefined,
    lookUpUnasked: settings.lookUps === "automatic",
    forget: learnsFromFeed(settings) ? (id) => changing(send("forget", { platform, id })) : undefined,
  };
}

/**
 * @param {Pick<Settings, "serverUrl">} settings
 * @returns {Services}
 */
function imageServices({ serverUrl }) {
  /** @param {HTMLImageElement} image */
  const shown = (image) => image.currentSrc || image.src;
  /** @param {HTMLImageElement} image */
  const source = (image) => {
    const original = site.adapter.originalOf?.(image);
    return { addresses: original?.startsWith("https://") ? [original, shown(image)] : [shown(image)] };
  };
  /** @type {Services["checkImage"]} */
  const checkImage = async (image) => {
    // Unasked, nothing is fetched from plain http, where a post could name a device on the reader's network.
    if (!shown(image).startsWith("https://")) return null;
    return send("checkImage", { addresses: [shown(image)], fast: true }).catch((error) => {
      if (error.blockedAddress) return null; // The permission is asked for when the reader wants the report.
      throw error;
    });
  };
  return {
    checkImage: isLoopback(serverUrl) ? checkImage : undefined,
    submitImage: (image) => send("checkImage", { ...source(image), fast: false }),
    openImageReport: (image) => send("openImageReport", source(image)),
  };
}

/**
 * The server takes in what it is told a moment after it replies, so look again then.
 * @template Reply
 * @param {Promise<Reply>} call
 */
async function changing(call) {
  const reply = await call;
  clearTimeout(checkTimer);
  checkTimer = setTimeout(checkRevision, REVISION_CHECK_MS.afterChange);
  return reply;
}

/**
 * While the server loads its fact-checks, look again soon, so that the badges follow.
 * @param {AnnotateReply} reply
 */
function followLoading({ posts }) {
  if (!posts.some(({ verdict }) => verdict.basis === "loading")) return;
  clearInterval(loadingTimer);
  loadingTimer = setInterval(checkRevision, REVISION_CHECK_MS.afterChange);
  setTimeout(clearInterval, REVISION_CHECK_MS.always, loadingTimer);
}

/** Notice an import or a refresh while the reader stays on the same posts. */
async function checkRevision() {
  if (!chrome.runtime?.id) {
    // The extension was removed or updated, and left this script behind.
    badges?.stop();
    badges = null;
  }
  const typing = document.activeElement?.matches(":read-write");
  if (!badges || document.hidden || typing || site.adapter.isPrivate?.(location)) return;
  const status = await send("status", null).catch(() => null); // The toolbar icon reports a failure.
  if (status) badges?.noteRevision(status.revision);
}

watchSettings([...KEYS, SITE_KEY, "token"], applySettings);
setInterval(checkRevision, REVISION_CHECK_MS.always);
addEventListener("focus", checkRevision);
applySettings();
