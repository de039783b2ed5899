/**
 * Say on the toolbar icon why badges are missing, so that the page itself never has to.
 * @param {string | null} trouble A sentence, or null when all is well.
 */
export async function showTrouble(trouble) {
  await Promise.all([
    chrome.action.setBadgeBackgroundColor({ color: "#b3261e" }),
    chrome.action.setBadgeText({ text: trouble ? "!" : "" }),
    chrome.action.setTitle({ title: trouble ? `credlens: ${trouble}` : "credlens" }),
  ]);
}
