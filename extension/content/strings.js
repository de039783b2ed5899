/** @typedef {(key: string, values?: string[]) => string} Text Looks up a string of `_locales`, and fills $1, $2… */

/**
 * The string lookup for a page outside the extension, which has no chrome.i18n.
 * @param {string | URL} [address] A messages.json; by default the English one.
 * @returns {Promise<Text>}
 */
export async function loadStrings(address = new URL("../_locales/en/messages.json", import.meta.url)) {
  /** @type {Record<string, {message: string}>} */
  const messages = await (await fetch(address)).json();
  return (key, values = []) => messages[key]?.message.replace(/\$(\d)/g, (_, n) => values[n - 1] ?? "") ?? "";
}
