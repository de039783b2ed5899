// Runs the content script on the Mastodon servers that the reader both enabled and permitted.
// This is not the popup's job, because the browser's permission prompt can close the popup.

import { loadSettings, permissionFor } from "../settings.js";

const SCRIPT = { id: "mastodon", js: ["content/loader.js"] };
let lastSync = Promise.resolve();

/** Enabling a server fires two events at once, and a script id can be registered only once: take turns. */
export function syncMastodonHosts() {
  lastSync = lastSync.then(register).catch(console.error);
}

async function register() {
  const { mastodonHosts } = await loadSettings("mastodonHosts");
  const matches = [];
  for (const host of mastodonHosts) {
    const permission = permissionFor(`https://${host}`);
    if (await chrome.permissions.contains(permission)) matches.push(...permission.origins);
  }
  const registered = await chrome.scripting.getRegisteredContentScripts({ ids: [SCRIPT.id] });
  if (registered.length) await chrome.scripting.unregisterContentScripts({ ids: [SCRIPT.id] });
  if (!matches.length) return;
  await chrome.scripting.registerContentScripts([{ ...SCRIPT, matches }]);

  // Open tabs need no reload. A second run of the loader does nothing, and a sleeping tab may refuse the first.
  for (const { id: tabId } of await chrome.tabs.query({ url: matches })) {
    if (tabId) chrome.scripting.executeScript({ target: { tabId }, files: SCRIPT.js }).catch(console.debug);
  }
}
