// The two right-click entries, which work on any site.

import { openCheckPage } from "./check-pages.js";

export async function createMenus() {
  if (!chrome.contextMenus) return; // Firefox for Android has none.
  await chrome.contextMenus.removeAll();
  chrome.contextMenus.create({ id: "text", title: chrome.i18n.getMessage("checkText"), contexts: ["selection"] });
  chrome.contextMenus.create({ id: "image", title: chrome.i18n.getMessage("checkImage"), contexts: ["image"] });
}

/**
 * @param {chrome.contextMenus.OnClickData} click
 * @param {chrome.tabs.Tab} [tab]
 */
export function onMenuClick({ menuItemId, selectionText = "", srcUrl = "", frameId = 0 }, tab) {
  if (menuItemId === "text") return openCheckPage("text", { text: selectionText }, tab);
  const frame = tab?.id === undefined ? undefined : { tabId: tab.id, frameIds: [frameId] };
  return openCheckPage("image", { addresses: [srcUrl], frame }, tab);
}
