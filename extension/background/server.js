// The extension's only network path. A page may not call loopback, and must never see the token.

import { ServerError } from "../messages.js";
import { loadSettings, permissionFor } from "../settings.js";
import { showTrouble } from "./toolbar.js";

const TIMEOUT_MS = 20_000;
const text = chrome.i18n.getMessage;

/**
 * GET a route, or POST JSON to it, and show the outcome on the toolbar icon.
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<any>} The reply's JSON.
 * @throws {ServerError}
 */
export async function callServer(path, body) {
  try {
    const reply = await request(path, body);
    await showTrouble(null);
    return reply;
  } catch (error) {
    await showTrouble(/** @type {Error} */ (error).message);
    throw error;
  }
}

/**
 * @param {string} path
 * @param {object} [body]
 */
async function request(path, body) {
  const { serverUrl, token } = await loadSettings("serverUrl", "token");
  const response = await fetch(serverUrl + path, {
    method: body ? "POST" : "GET",
    headers: { ...(body && { "Content-Type": "application/json" }), ...(token && { Authorization: `Bearer ${token}` }) },
    body: body && JSON.stringify(body),
    cache: "no-store",
    credentials: "omit",
    redirect: "error", // Posts go to the configured address and nowhere else.
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(async (error) => {
    throw new ServerError({ message: await explainSilence(error, serverUrl), status: 0, retryAfter: 0 });
  });
  const reply = await response.json().catch(() => null);
  if (response.ok && reply) return reply;
  throw new ServerError({
    message: explainRefusal(response.status, reply?.detail, serverUrl),
    status: response.status,
    retryAfter: secondsToWait(response.headers.get("Retry-After") ?? ""),
  });
}

/**
 * @param {Error} error
 * @param {string} serverUrl
 */
async function explainSilence(error, serverUrl) {
  if (error.name === "TimeoutError") return text("serverSlow", serverUrl);
  const allowed = await chrome.permissions.contains(permissionFor(serverUrl));
  return text(allowed ? "serverUnreachable" : "serverNotAllowed", serverUrl);
}

/**
 * @param {number} status
 * @param {unknown} detail
 * @param {string} serverUrl
 */
function explainRefusal(status, detail, serverUrl) {
  if (status === 401) return text("serverNeedsToken");
  if (status === 429 || status === 503) return text("serverBusy");
  return typeof detail === "string" ? text("serverRefused", detail) : text("serverForeign", [serverUrl, `${status}`]);
}

/** @param {string} retryAfter Seconds, or a date. */
function secondsToWait(retryAfter) {
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
  return seconds > 0 ? seconds : 0;
}
