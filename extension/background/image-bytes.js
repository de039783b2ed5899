// Gets the file behind an image on a page, by the way that needs the least permission.

import { RequestError } from "../messages.js";
import { permissionFor } from "../settings.js";

/** @import {ImageSource} from "../messages.js" */

const MOST_MEGABYTES = 25;
const TIMEOUT_MS = 20_000;
const text = chrome.i18n.getMessage;

/**
 * @param {ImageSource} source
 * @returns {Promise<Blob>}
 * @throws {RequestError}
 */
export async function readImage({ addresses, frame }) {
  const shown = addresses.at(-1) ?? "";
  for (const better of addresses.slice(0, -1)) {
    const file = await download(better).catch(() => null);
    if (file) return file;
  }
  const file = (await download(shown)) ?? (frame && (await download(await askPage(frame, shown))));
  if (file) return file;
  if (/^https?:/.test(shown) && !(await chrome.permissions.contains(permissionFor(shown)))) {
    throw new RequestError({ message: text("imageNeedsAccess", new URL(shown).hostname), blockedAddress: shown });
  }
  throw new RequestError({ message: text("imageUnreadable") });
}

/**
 * Needs no permission where the host allows cross-origin reads.
 * @param {string} address
 */
async function download(address) {
  if (!/^(https?|data):/.test(address)) return null;
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, stream) {
      size += chunk.length;
      if (size <= MOST_MEGABYTES * 2 ** 20) stream.enqueue(chunk);
      else stream.error();
    },
  });
  try {
    // The cache would keep a private window's images.
    const response = await fetch(address, {
      credentials: "omit",
      cache: "no-store",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    // Without its cookies, a host may answer with its sign-in page.
    if (!response.ok || response.headers.get("Content-Type")?.startsWith("text/html")) return null;
    return await new Response(response.body?.pipeThrough(limit)).blob();
  } catch {
    if (size <= MOST_MEGABYTES * 2 ** 20) return null;
    throw new RequestError({ message: text("imageTooLarge", `${MOST_MEGABYTES}`) });
  }
}

/**
 * Only its page can read a blob: address, or an image behind a sign-in. The click on the menu granted that tab.
 * @param {NonNullable<ImageSource["frame"]>} target
 * @param {string} address
 */
async function askPage(target, address) {
  const frames = await chrome.scripting.executeScript({ target, func: asDataAddress, args: [address] }).catch(() => []);
  return frames[0]?.result ?? "";
}

/**
 * Runs in the page, so it can use nothing else in this file.
 * @param {string} address
 * @returns {Promise<string>} Empty where the page may not read the image either.
 */
async function asDataAddress(address) {
  const file = await fetch(address)
    .then((response) => (response.ok ? response.blob() : null))
    .catch(() => null);
  if (file && !file.type.startsWith("text/html")) {
    const reader = new FileReader();
    reader.readAsDataURL(file);
    return new Promise((resolve) => reader.addEventListener("loadend", () => resolve(`${reader.result ?? ""}`)));
  }
  // Sites revoke a blob: address once it is drawn. Its pixels remain, though not its metadata.
  const image = [...document.images].find(({ currentSrc }) => currentSrc === address);
  if (!image?.naturalWidth) return "";
  const canvas = Object.assign(document.createElement("canvas"), {
    width: image.naturalWidth,
    height: image.naturalHeight,
  });
  try {
    canvas.getContext("2d")?.drawImage(image, 0, 0);
    return canvas.toDataURL();
  } catch {
    return "";
  }
}
