// Stands in for the report until the server has made it, and asks for the image's host where that is needed.

import { RequestError, send } from "../messages.js";
import { loadSettings, permissionFor } from "../settings.js";
import { byId } from "./by-id.js";
import { text, translatePage } from "./translate.js";

/** @import {ImageSource} from "../messages.js" */

const progress = byId("progress", HTMLElement);
const waysOn = byId("ways-on", HTMLElement);
const retry = byId("retry", HTMLButtonElement);
let blockedAddress = "";

translatePage();
const source = /** @type {ImageSource | null} */ (await send("takeSubject", location.hash.slice(1)));
const { serverUrl } = await loadSettings("serverUrl");
byId("upload", HTMLAnchorElement).href = `${serverUrl}/`;
retry.hidden = !source;
retry.addEventListener("click", async () => {
  // The first await, as Firefox prompts only straight from the click.
  if (!blockedAddress || (await chrome.permissions.request(permissionFor(blockedAddress)))) check();
});
check();

async function check() {
  waysOn.hidden = true;
  progress.textContent = text("checkingImage");
  try {
    if (!source) throw new Error(text("imageGone"));
    const { verdict } = await send("checkImage", { ...source, fast: false });
    if (verdict.page?.startsWith("/")) location.replace(serverUrl + verdict.page);
    else progress.textContent = verdict.summary;
  } catch (error) {
    blockedAddress = error instanceof RequestError ? error.blockedAddress : "";
    progress.textContent = /** @type {Error} */ (error).message;
    retry.textContent = blockedAddress ? text("allowHost", new URL(blockedAddress).hostname) : text("tryAgain");
    waysOn.hidden = false;
    retry.focus();
  }
}
