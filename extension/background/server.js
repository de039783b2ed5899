// The only path to the server. A page may not call loopback, and must never see the token.

import { RequestError } from "../messages.js";
import { loadSettings, permissionFor } from "../settings.js";

// Chrome stops a background script whose request takes 30 seconds.
const TIMEOUT_MS = 28_000;
const text = chrome.i18n.getMessage;

/**
 * @param {"GET" | "POST" | "DELETE"} method
 * @param {string} route Under /api/v1.
 * @param {object | FormData} [body]
 * @returns {Promise<any>} The reply's JSON.
 * @throws {RequestError}
 */
export async function callServer(method, route, body) {
  const { serverUrl, token } = await loadSettings("serverUrl", "token");
  const isJson = body && !(body instanceof FormData);
  const response = await fetch(`${serverUrl}/api/v1${route}`, {
    method,
    headers: {
      ...(isJson && { "Content-Type": "application/json" }),
      ...(token && { Authorization: `Bearer ${token}` }),
    },
    body: isJson ? JSON.stringify(body) : body,
    cache: "no-store",
    credentials: "omit",
    redirect: "error", // Posts go to the configured address and nowhere else.
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(async (error) => {
    throw new RequestError({ message: await explainSilence(error, serverUrl) });
  });
  const reply = await response.json().catch(() => null);
  // Any web server says 200, so that one must come with JSON.
  if (response.ok && (reply || response.status !== 200)) return reply;
  throw new RequestError({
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
  if (typeof detail === "string") return detail.replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1));
  return status === 429 || status === 503 ? text("serverBusy") : text("serverForeign", [serverUrl, `${status}`]);
}

/** @param {string} retryAfter Seconds, or a date. */
function secondsToWait(retryAfter) {
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
  return seconds > 0 ? seconds : 0;
}
