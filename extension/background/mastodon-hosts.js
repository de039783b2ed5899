// Follows the Mastodon servers that the reader both enabled and permitted: runs the content script on them, and
// tells the credlens server, which contacts no others.
// This is not the popup's job, because the browser's permission prompt can close the popup.

import { loadSettings, permissionFor, saveSettings } from "../settings.js";
import { callServer } from "./server.js";

const SCRIPT = { id: "mastodon", js: ["content/loader.js"] };
let lastTurn = Promise.resolve();

export function syncMastodonHosts() {
  inTurn(register);
  announceMastodonHosts();
}

/** Also called before a look-up, in case the server was away when the reader chose. */
export function announceMastodonHosts() {
  return inTurn(announce);
}

/**
 * Enabling a server fires two events at once, and a script id can be registered only once.
 * @param {() => Promise<void>} work
 */
function inTurn(work) {
  lastTurn = lastTurn.then(work).catch(console.warn);
  return lastTurn;
}

async function enabledHosts() {
  const { mastodonHosts } = await loadSettings("mastodonHosts");
  const permitted = await Promise.all(
    mastodonHosts.map((host) => chrome.permissions.contains(permissionFor(`https://${host}`))),
  );
  return mastodonHosts.filter((_, at) => permitted[at]);
}

async function register() {
  const matches = (await enabledHosts()).map((host) => `https://${host}/*`);
  const registered = await chrome.scripting.getRegisteredContentScripts({ ids: [SCRIPT.id] });
  if (registered.length) await chrome.scripting.unregisterContentScripts({ ids: [SCRIPT.id] });
  if (!matches.length) return;
  await chrome.scripting.registerContentScripts([{ ...SCRIPT, matches }]);

  // Open tabs need no reload. A second run of the loader does nothing, and a sleeping tab may refuse the first.
  for (const { id: tabId } of await chrome.tabs.query({ url: matches })) {
    if (tabId) chrome.scripting.executeScript({ target: { tabId }, files: SCRIPT.js }).catch(console.debug);
  }
}

async function announce() {
  const { serverUrl, announcedHosts } = await loadSettings("serverUrl", "announcedHosts");
  const enabled = new Set(await enabledHosts());
  const changed = enabled.symmetricDifference(new Set(announcedHosts[serverUrl]));
  for (const host of changed) {
    await callServer("POST", "/mastodon/servers", { host, enabled: enabled.has(host) }).catch((error) => {
      // A refusal is final: on a shared server the list is the admin's.
      if (![400, 403, 422].includes(error.status)) throw error;
    });
  }
  if (changed.size) await saveSettings({ announcedHosts: { ...announcedHosts, [serverUrl]: [...enabled] } });
}
