// The reader's settings. They stay in this browser: synced storage would hand the token to its vendor.

/** @import {Level} from "./api.js" */

/**
 * @typedef {object} Settings
 * @property {string} serverUrl Without a final slash.
 * @property {string} token
 * @property {boolean | null} remember "Learn from my feed"; null until the reader chooses.
 * @property {"off" | "opening" | "automatic"} lookUps When Bluesky and Mastodon are asked about an account.
 * @property {boolean} imageBadges
 * @property {Level[]} levels The levels that get a badge.
 * @property {string[]} pausedSites
 * @property {string[]} mastodonHosts
 * @property {Record<string, string[]>} announcedHosts The Mastodon hosts that each credlens server has been told of.
 */

/** @type {Settings} */
export const DEFAULTS = {
  serverUrl: "http://127.0.0.1:8642",
  token: "",
  remember: null,
  lookUps: "opening",
  imageBadges: true,
  levels: ["low", "mixed", "high", "satire", "unknown"],
  pausedSites: [],
  mastodonHosts: [],
  announcedHosts: {},
};

/**
 * @template {keyof Settings} Key
 * @param {Key[]} keys
 * @returns {Promise<Pick<Settings, Key>>}
 */
export async function loadSettings(...keys) {
  return { ...DEFAULTS, ...(await chrome.storage.local.get(keys)) };
}

/** @param {Partial<Settings>} changes */
export function saveSettings(changes) {
  return chrome.storage.local.set(changes);
}

/**
 * @param {(keyof Settings)[]} keys
 * @param {() => void} listener Called when any of the keys changes.
 */
export function watchSettings(keys, listener) {
  chrome.storage.onChanged.addListener((changes) => {
    if (keys.some((key) => key in changes)) listener();
  });
}

/** @param {string} serverUrl */
export function isLoopback(serverUrl) {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(serverUrl).hostname);
}

/** @param {Pick<Settings, "remember" | "serverUrl">} settings */
export function learnsFromFeed({ remember, serverUrl }) {
  return remember ?? isLoopback(serverUrl);
}

/**
 * The host permission that covers an address. It names no port, since Firefox then matches nothing.
 * @param {string} address
 */
export function permissionFor(address) {
  const { protocol, hostname } = new URL(address);
  return { origins: [`${protocol}//${hostname}/*`] };
}
