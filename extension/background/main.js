// The browser stops this script when it is idle, so listeners are added at the top level and no state is kept.

import { answerMessages } from "../messages.js";
import { learnsFromFeed, loadSettings, watchSettings } from "../settings.js";
import { syncMastodonHosts } from "./mastodon-hosts.js";
import { callServer } from "./server.js";

answerMessages({
  async annotate(request, sender) {
    const remember = !sender.tab?.incognito && learnsFromFeed(await loadSettings("remember", "serverUrl"));
    return callServer("/api/v1/annotate", { ...request, remember });
  },
  status: () => callServer("/api/v1/status"),
});

chrome.runtime.onInstalled.addListener(({ reason }) => {
  syncMastodonHosts();
  if (reason === "install") chrome.tabs.create({ url: chrome.runtime.getURL("pages/welcome.html") });
});
chrome.runtime.onStartup.addListener(syncMastodonHosts);
chrome.permissions.onAdded.addListener(syncMastodonHosts);
chrome.permissions.onRemoved.addListener(syncMastodonHosts);
watchSettings(["mastodonHosts"], syncMastodonHosts);
