// Has the server check an image. The server fetches no address, so it is sent the bytes.

import { RequestError } from "../messages.js";
import { loadSettings } from "../settings.js";
import { openBeside, openCheckPage } from "./check-pages.js";
import { readImage } from "./image-bytes.js";
import { callServer } from "./server.js";

/** @import {ImageAnswer} from "../api.js" */
/** @import {ImageSource} from "../messages.js" */

const PATIENCE = { tries: 4, seconds: 5 };

/**
 * @param {ImageSource & {fast: boolean}} request A fast check is not stored, and has no report.
 * @returns {Promise<ImageAnswer>}
 */
export async function checkImage({ fast, ...source }) {
  const form = new FormData();
  form.set("image", await readImage(source), "image");
  if (fast) form.set("fast", "1");
  for (let tries = 1; ; tries++) {
    try {
      return await callServer("POST", "/images/check", form);
    } catch (error) {
      // The reader is waiting for a full check, perhaps behind the feed's own fast ones.
      const { retryAfter } = /** @type {RequestError} */ (error);
      if (fast || !retryAfter || retryAfter > PATIENCE.seconds || tries === PATIENCE.tries) throw error;
      await new Promise((resume) => setTimeout(resume, retryAfter * 1000));
    }
  }
}

/**
 * @param {ImageSource} source
 * @param {chrome.tabs.Tab} [opener]
 * @returns {Promise<ImageAnswer | null>} Null where the reader first has to be asked for a permission.
 */
export async function openImageReport(source, opener) {
  try {
    const answer = await checkImage({ ...source, fast: false });
    const { serverUrl } = await loadSettings("serverUrl");
    if (answer.verdict.page?.startsWith("/")) await openBeside(opener, serverUrl + answer.verdict.page);
    return answer;
  } catch (error) {
    if (!(error instanceof RequestError && error.blockedAddress)) throw error;
    await openCheckPage("image", source, opener); // A content script cannot ask.
    return null;
  }
}
