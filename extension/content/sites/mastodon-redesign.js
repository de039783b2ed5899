// Posts as Mastodon 5.0 draws them. Its class names are generated from each component's path, with no hash.

import { hrefOf, outbound } from "../reading/links.js";
import { countIn, isoTime } from "../reading/numbers.js";
import { scopeOf } from "../reading/scope.js";
import { textOf } from "../reading/text.js";
import { accountAt } from "./mastodon-accounts.js";

/** @import {Scope} from "../reading/scope.js" */
/** @import {Sighting} from "./adapter.js" */

export const REDESIGNED_POST = "article._comp_status__root";
const AUTHOR = "a._comp_status_header__nameLink";
const DATE = "a._comp_status_header__date";
const CONTENT = "._comp_status_content__root";
const TEXT = "._comp_status_content__text";
// Who boosted it, or the start of the post that it answers.
const PREPEND = '[class*="_comp_status_prepend__"]';
const PHOTO = "a.media-gallery__item-thumbnail";

/**
 * @param {Element} status
 * @returns {Sighting | null}
 */
export function readRedesignedPost(status) {
  if (status.parentElement?.closest(REDESIGNED_POST)) return null;
  const { own, quote, author, isPublic } = partsOf(status);
  const date = own.first(DATE);
  const id = hrefOf(date).match(/\/(\w+)\/?$/)?.[1];
  if (!isPublic || !id || !author?.parentElement) return null;

  const account = accountAt(hrefOf(author));
  // A boost has an id of its own.
  const booster = status.getAttribute("data-id") === id ? null : status.querySelector(`${PREPEND} a`);
  const quoted = quote && partsOf(quote);
  /** @param {string} list */
  const count = (list) => countIn(own.first(`footer a[href$="/${list}"]`)?.textContent);
  return {
    name: author,
    account: account && { ...account, name: textOf(author.querySelector("bdi") ?? author) },
    images: own.images(`${PHOTO} img`),
    accountSpot: { after: author },
    postSpot: { inside: author.parentElement },
    post: {
      id: `${location.host}/${id}`,
      ...contentIn(own),
      lang: own.first(TEXT)?.getAttribute("lang") ?? undefined,
      created_at: isoTime(date?.querySelector("time")?.getAttribute("datetime")),
      counts: { reshares: count("reblogs"), likes: count("favourites") },
      resharer: booster ? accountAt(hrefOf(booster)) : undefined,
      quoted: quoted?.isPublic ? { account: accountAt(hrefOf(quoted.author)), ...contentIn(quoted.own) } : undefined,
    },
  };
}

/** @param {Element} status */
function partsOf(status) {
  const quote = status.querySelector(REDESIGNED_POST);
  // Some builds draw a quote as a plain card, which does not say who may see it.
  const card = status.querySelector(`${CONTENT} > :has([class*="_comp_status_quote__"])`);
  const own = scopeOf(status, quote, card, ...status.querySelectorAll(PREPEND));
  const author = own.first(AUTHOR);
  return { own, quote, author, isPublic: !status.matches("._comp_status__isMessage") && namesNoAudience(author) };
}

/**
 * Only words mark a followers-only post: "NAME to Followers", translated, and in some builds without a wrapper.
 * So the line may hold no words but the name and the date.
 * @param {Element | undefined} author
 */
function namesNoAudience(author) {
  const line = author?.parentElement;
  if (!line?.matches("p._comp_status_header__name")) return false;
  const others = [...line.childNodes].filter((node) => node !== author && node !== line.querySelector(DATE));
  return !others.some((node) => node.nodeType !== Node.COMMENT_NODE && /\p{L}/u.test(node.textContent ?? ""));
}

/** @param {Scope} scope */
function contentIn(scope) {
  const written = scope.all(`${TEXT} a:not(.mention)`);
  // A card first links to whichever publisher its page names, and last to the page.
  const card = outbound(scope.all(`${CONTENT} a:not(${TEXT} *, ${PHOTO}, [download])`).map(hrefOf)).slice(-1);
  return { text: textOf(scope.first(TEXT)), urls: [...outbound(written.map(hrefOf)), ...card] };
}
