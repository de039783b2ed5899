// Mastodon's accounts: in addresses, in lists and on their profiles.

import { hrefOf } from "../reading/links.js";
import { countIn } from "../reading/numbers.js";
import { textOf } from "../reading/text.js";

/** @import {Adapter, Sighting} from "./adapter.js" */

/** @type {Adapter["readers"]} */
export const accountReaders = {
  // A row's biography can mention other accounts.
  "a.account__display-name, ._comp_account_list_item__wrapper a[data-hover-card-account]:not(.mention)": (link) =>
    accountSighting(link, hrefOf(link)),
  // From 4.6 the header's class names are generated, and keep only this part.
  '.account__header__tabs__name h1, .account__header__name h1, [class*="account_header__name"] h1': readProfile,
};

/** @param {string} address "/@user", "/@user@host", or on older servers "https://host/@user". */
export function accountAt(address) {
  const url = new URL(address, location.origin);
  const [, user, host] = decodeURIComponent(url.pathname).match(/^(?:\/deck)?\/@([^@/]+)(?:@([^/]+))?/) ?? [];
  return user ? { id: `${user}@${host ?? url.host}`.toLowerCase() } : undefined;
}

/**
 * @param {Element} heading
 * @returns {Sighting | null}
 */
function readProfile(heading) {
  const sighting = accountSighting(heading, location.pathname);
  const header = heading.closest(':has(a[href$="/followers"])');
  const [followers, following] = ["followers", "following"].map((list) => header?.querySelector(`a[href$="/${list}"]`));
  // The address changes before the header does, so the header has to name the same account.
  if (!sighting?.account || !followers || accountAt(hrefOf(followers))?.id !== sighting.account.id) return sighting;
  /** @param {Element | null | undefined} link Its title, or from 4.6 its item's, has the count unrounded. */
  const count = (link) =>
    countIn(link?.closest("a[title], li[title]")?.getAttribute("title")) ?? countIn(link?.textContent);
  const profile = {
    name: textOf(sighting.name),
    description: textOf(header?.querySelector(".account__header__content, ._comp_account_bio__bio")),
    followers: count(followers),
    following: count(following),
  };
  return { ...sighting, account: { ...sighting.account, ...profile } };
}

/**
 * @param {Element} element
 * @param {string} address
 * @returns {Sighting | null}
 */
function accountSighting(element, address) {
  const account = accountAt(address);
  if (!account) return null;
  const name = element.querySelector("bdi") ?? element.querySelector(":scope > span:not([data-level])");
  return { name: name ?? element, account, accountSpot: name ? { after: name } : { inside: element } };
}
