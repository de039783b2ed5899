const HOST = /^[\p{L}\d-]+(\.[\p{L}\d-]+)*\.\p{L}{2,}(?=$|[/?#:])/u;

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

/** @param {string | undefined} shown A link as a site displays it, perhaps without a scheme. */
export function asAddress(shown = "") {
  const address = shown.replace(/…$/, "");
  if (/^https?:\/\//i.test(address)) return address;
  return HOST.test(address) ? `https://${address}` : undefined;
}

/**
 * The same, but only the site of one that is cut short: many articles share the start of a path.
 * @param {string | undefined} shown
 */
export function addressShown(shown = "") {
  const address = asAddress(shown);
  return /(…|\.\.\.)$/.test(shown) ? webUrl(address?.match(/^.+?\/\/[^/]+\//)?.[0])?.href : address;
}

/**
 * An address that may be only a host adds nothing to a full link to the same site.
 * @param {string[]} full
 * @param {string[]} partial
 */
export function withOtherSites(full, partial) {
  /** @param {string} url */
  const site = (url) => new URL(url).hostname.replace(/^www\./, "");
  return [...full, ...partial.filter((other) => !full.some((url) => site(url) === site(other)))];
}
