// Says on the toolbar icon why badges are missing, so that the page itself never has to.

/**
 * @template Reply
 * @param {Promise<Reply>} call One that badges depend on. Its reply or its error is passed on.
 */
export async function showOutcome(call) {
  const trouble = await call.then(
    () => "",
    (error) => error.message,
  );
  await Promise.all([
    chrome.action.setBadgeBackgroundColor({ color: "#b3261e" }),
    chrome.action.setBadgeText({ text: trouble ? "!" : "" }),
    chrome.action.setTitle({ title: trouble ? `credlens: ${trouble}` : "credlens" }),
  ]);
  return call;
}
