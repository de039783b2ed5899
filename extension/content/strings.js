/** @typedef {(key: string, values?: string[]) => string} Text Looks up a string of `_locales`, and fills $1, $2… */

/**
 * @param {(key: string) => string} templateOf Asked once a key, as it can be slow.
 * @returns {Text}
 */
export function stringsFrom(templateOf) {
  /** @type {Record<string, string>} */
  const templates = {};
  return (key, values = []) => (templates[key] ??= templateOf(key)).replace(/\$(\d)/g, (_, n) => values[n - 1] ?? "");
}

/**
 * The strings for a page outside the extension, which has no chrome.i18n.
 * @param {string | URL} [address] A messages.json; by default the English one.
 */
export async function loadStrings(address = new URL("../_locales/en/messages.json", import.meta.url)) {
  /** @type {Record<string, {message: string}>} */
  const messages = await (await fetch(address)).json();
  return stringsFrom((key) => messages[key]?.message ?? "");
}
