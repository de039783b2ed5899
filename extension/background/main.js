// The browser stops this script when it is idle, so listeners are added at the top level and nothing lasting is kept.

import { answerMessages, RequestError } from "../messages.js";
import { learnsFromFeed, loadSettings, watchSettings } from "../settings.js";
import { openCheckPage, takeSubject } from "./check-pages.js";
import { checkImage, openImageReport } from "./images.js";
import { announceMastodonHosts, syncMastodonHosts } from "./mastodon-hosts.js";
import { createMenus, onMenuClick } from "./menus.js";
import { callServer } from "./server.js";
import { showOutcome } from "./toolbar.js";

answerMessages({
  async annotate({ renewal, ...request }, { tab }) {
    // Learning from a renewal would bring back what the reader has just had forgotten.
    const remember = !renewal && !tab?.incognito && learnsFromFeed(await loadSettings("remember", "serverUrl"));
    return showOutcome(callServer("POST", "/annotate", { ...request, remember }));
  },
  status: () => showOutcome(callServer("GET", "/status")),
  async lookUp(account, { url = "" }) {
    const { lookups } = await callServer("GET", "/status");
    if (!lookups) throw new RequestError({ message: chrome.i18n.getMessage("noLookUps") });
    if (account.platform !== "mastodon") return callServer("POST", "/lookup", account);
    await announceMastodonHosts();
    return callServer("POST", "/lookup", { ...account, seen_on: new URL(url).host });
  },
  report: (report) => callServer("POST", "/reports", report),
  observed: () => callServer("GET", "/observed"),
  forget: (account) =>
    callServer("DELETE", account ? `/observed/${account.platform}/${encodeURIComponent(account.id)}` : "/observed"),
  // Only the page that the reader opened for it sends this, so outside services may be searched.
  checkText: (question) => callServer("POST", "/check", { ...question, search: true }),
  checkImage,
  openTextCheck: (question, { tab }) => openCheckPage("text", question, tab),
  openImageReport: (source, { tab }) => openImageReport(source, tab),
  takeSubject: async (ticket) => takeSubject(ticket),
});

function setUp() {
  createMenus();
  syncMastodonHosts();
}

chrome.runtime.onInstalled.addListener(({ reason }) => {
  setUp();
  if (reason === "install") chrome.tabs.create({ url: chrome.runtime.getURL("pages/welcome.html") });
});
chrome.runtime.onStartup.addListener(setUp);
chrome.contextMenus?.onClicked.addListener(onMenuClick);
chrome.permissions.onAdded.addListener(syncMastodonHosts);
chrome.permissions.onRemoved.addListener(syncMastodonHosts);
watchSettings(["mastodonHosts"], syncMastodonHosts);
