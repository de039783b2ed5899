// Joins the badges to the browser: settings, strings and the background script. No other file here uses chrome.*.

import { send } from "../messages.js";
import { loadSettings, watchSettings } from "../settings.js";
import { startBadges } from "./badges.js";
import { siteAt } from "./sites/index.js";

const REVISION_CHECK_MS = 15_000;
const site = siteAt(location.hostname);
/** @type {ReturnType<typeof startBadges> | null} */
let badges = null;

async function applySettings() {
  const settings = await loadSettings("serverUrl", "levels", "pausedSites", "mastodonHosts");
  const { serverUrl, levels, pausedSites, mastodonHosts } = settings;
  const enabled = site.builtIn ? !pausedSites.includes(site.domain) : mastodonHosts.includes(site.domain);
  badges?.stop();
  badges = enabled
    ? startBadges({
        adapter: site.adapter,
        annotate: (request) => send("annotate", request),
        text: (key, values) => chrome.i18n.getMessage(key, values),
        serverUrl,
        levels,
      })
    : null;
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

watchSettings(["serverUrl", "token", "levels", site.builtIn ? "pausedSites" : "mastodonHosts"], applySettings);
setInterval(checkRevision, REVISION_CHECK_MS);
addEventListener("focus", checkRevision);
applySettings();
