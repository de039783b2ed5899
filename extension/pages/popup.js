import { webUrl } from "../content/reading/links.js";
import { siteAt } from "../content/sites/index.js";
import { learnsFromFeed, loadSettings, permissionFor, saveSettings } from "../settings.js";
import { byId } from "./by-id.js";
import { showServerStatus } from "./server-status.js";
import { text, translatePage } from "./translate.js";

const siteSwitch = byId("site-switch", HTMLInputElement);
const remember = byId("remember", HTMLInputElement);
const settings = await loadSettings("serverUrl", "remember", "pausedSites", "mastodonHosts");

translatePage();
showServerStatus();
showSite();
remember.checked = learnsFromFeed(settings);
remember.addEventListener("change", () => saveSettings({ remember: remember.checked }));
byId("console", HTMLAnchorElement).href = `${settings.serverUrl}/`;
byId("options", HTMLButtonElement).addEventListener("click", () => chrome.runtime.openOptionsPage());

async function showSite() {
  // Opening the popup grants activeTab, which reveals this one tab's address.
  const [tab] = await chrome.tabs.query({ active: true, currentWindow: true });
  const url = webUrl(tab?.url);
  const site = url?.protocol === "https:" ? siteAt(url.hostname) : null;
  if (site?.builtIn) {
    offerSwitch(site.domain, !settings.pausedSites.includes(site.domain), (on) => {
      saveSettings({ pausedSites: listed(settings.pausedSites, site.domain, !on) });
    });
  } else if (site && (settings.mastodonHosts.includes(site.domain) || (await isMastodon(tab.id)))) {
    const permitted = await chrome.permissions.contains(permissionFor(`https://${site.domain}`));
    offerSwitch(site.domain, permitted && settings.mastodonHosts.includes(site.domain), (on) => {
      switchMastodon(site.domain, on);
    });
  } else {
    byId("elsewhere", HTMLElement).hidden = false;
  }
}

/**
 * @param {string} domain
 * @param {boolean} on
 * @param {(on: boolean) => void} onChange
 */
function offerSwitch(domain, on, onChange) {
  byId("site-name", HTMLElement).textContent = text("badgesOn", domain);
  siteSwitch.checked = on;
  siteSwitch.addEventListener("change", () => onChange(siteSwitch.checked));
  byId("site", HTMLElement).hidden = false;
}

/**
 * @param {string} host
 * @param {boolean} on
 */
async function switchMastodon(host, on) {
  const permission = permissionFor(`https://${host}`);
  // Not awaited: Firefox prompts only straight from the click, and the prompt may close the popup.
  saveSettings({ mastodonHosts: listed(settings.mastodonHosts, host, on) });
  if (on) {
    if (await chrome.permissions.request(permission)) return;
    siteSwitch.checked = false;
    saveSettings({ mastodonHosts: listed(settings.mastodonHosts, host, false) });
  } else if (host !== new URL(settings.serverUrl).hostname) {
    chrome.permissions.remove(permission).catch(console.debug); // One that a policy granted cannot be given back.
  }
}

/** @param {number | undefined} tabId */
async function isMastodon(tabId) {
  if (tabId === undefined) return false;
  const func = () => document.getElementById("mastodon") !== null;
  const frames = await chrome.scripting.executeScript({ target: { tabId }, func }).catch(() => []);
  return frames[0]?.result === true;
}

/**
 * @param {string[]} list
 * @param {string} entry
 * @param {boolean} included
 */
function listed(list, entry, included) {
  return [...list.filter((other) => other !== entry), ...(included ? [entry] : [])];
}
