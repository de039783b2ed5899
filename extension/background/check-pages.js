// Opens the tab that checks a text or an image, and hands it its subject.
// The subject is not in the tab's address, where the history would keep it and a data: image would not fit.

/** @import {TextQuestion} from "../api.js" */
/** @import {ImageSource} from "../messages.js" */

/** @type {Map<string, TextQuestion | ImageSource>} */
const waiting = new Map();

/**
 * @param {"text" | "image"} kind
 * @param {TextQuestion | ImageSource} subject
 * @param {chrome.tabs.Tab} [opener]
 */
export function openCheckPage(kind, subject, opener) {
  const ticket = crypto.randomUUID();
  waiting.set(ticket, subject);
  return openBeside(opener, chrome.runtime.getURL(`pages/check-${kind}.html#${ticket}`));
}

/** @param {string} ticket */
export function takeSubject(ticket) {
  const subject = waiting.get(ticket) ?? null;
  waiting.delete(ticket);
  return subject;
}

/**
 * @param {chrome.tabs.Tab | undefined} opener
 * @param {string} url
 */
export async function openBeside(opener, url) {
  // A private window cannot hold the extension's pages, and a side panel or an app's window has no tab strip.
  const beside = opener &&
    !opener.incognito && { windowId: opener.windowId, index: opener.index + 1, openerTabId: opener.id };
  await chrome.tabs.create({ url, ...beside }).catch(() => chrome.tabs.create({ url }));
}
