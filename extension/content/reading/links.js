/**
 * An absolute http(s) address in its normal form, or null for anything else.
 * @param {string | null | undefined} address
 */
export function webUrl(address) {
  if (!address || !URL.canParse(address)) return null;
  const url = new URL(address);
  return url.protocol === "https:" || url.protocol === "http:" ? url : null;
}

/**
 * The addresses that lead off the platform.
 * @param {(string | null | undefined)[]} addresses
 * @param {RegExp} [ownHosts]
 */
export function outbound(addresses, ownHosts) {
  return addresses.flatMap((address) => {
    const url = webUrl(address);
    return url && !ownHosts?.test(url.hostname) ? [url.href] : [];
  });
}

/**
 * The `href` as written, so that a relative one stays relative.
 * @param {Element | null | undefined} link
 */
export function hrefOf(link) {
  return link?.getAttribute("href") ?? "";
}
