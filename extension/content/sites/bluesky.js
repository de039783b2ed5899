import { addressShown, hrefOf, outbound, withOtherSites } from "../reading/links.js";
import { countIn, isoTime } from "../reading/numbers.js";
import { scopeOf } from "../reading/scope.js";
import { textOf } from "../reading/text.js";

/** @import {Scope} from "../reading/scope.js" */
/** @import {Adapter, Sighting} from "./adapter.js" */

// Not go.bsky.app, which wraps outside links.
const OWN_HOSTS = /^bsky\.app$/;
const POST = '[data-testid^="feedItem-by-"], [data-testid^="postThreadItem-by-"]';
const PROFILE_LINK = 'a[href^="/profile/"]';
const AVATAR = '[data-testid^="userAvatar"]';
const LIKE = '[data-testid="likeBtn"]';
const CONTENT = '[data-testid="contentHider-post"], [data-testid="postText"], [data-word-wrap="1"]';
const PERMALINK = /^\/profile\/([^/]+)\/post\/([^/?#]+)$/;
const HANDLE = /^@([a-z\d-]+(?:\.[a-z\d-]+)+)$/i;

/** @type {Adapter} */
export const bluesky = {
  platform: "bluesky",
  isPrivate: ({ pathname }) => /^\/messages(\/|$)/.test(pathname),
  originalOf: ({ src }) => src.replace("/feed_thumbnail/", "/feed_fullsize/"),
  hasLookUps: true,
  readers: {
    [POST]: readPost,
    // Search results have no test id.
    [`div[role="link"]:not(:is(${POST}) *)`]: (box) =>
      box.querySelector(LIKE) && !box.querySelector(POST) ? readPost(box) : null,
    '[data-testid="profileHeaderDisplayName"]': readProfile,
    // Nor have rows of accounts, where the handle is the last of two lines.
    [`div + div[dir="auto"]:last-child:not(:is(${POST}, div[role="link"]) *)`]: readAccountRow,
  },
};

/**
 * @param {Element} item
 * @returns {Sighting | null}
 */
function readPost(item) {
  const quote = [...item.querySelectorAll('div[role="link"]')].find((box) => box.querySelector(AVATAR));
  const own = scopeOf(item, quote);
  const links = own.all(PROFILE_LINK).filter((link) => !link.closest(CONTENT));
  const time = links.find((link) => PERMALINK.test(hrefOf(link)));
  const [, actor, rkey] = (time ? hrefOf(time) : openedPath(item)).match(PERMALINK) ?? [];
  if (!rkey) return null; // A notification, which reuses the feed's test id.

  const avatar = own.first(AVATAR);
  const alias = didOf(avatar);
  const handleLink = links.findLast((link) => HANDLE.test(textOf(link)));
  const shown = item.getAttribute("data-testid")?.match(/-by-(.+)/)?.[1];
  const handle = shown ?? (actor.startsWith("did:") ? textOf(handleLink).slice(1) : actor);
  // Every account whose handle fails to verify is shown as "handle.invalid".
  const id = (handle && handle !== "handle.invalid" ? handle : actor).toLowerCase();
  if (!time && !actor.startsWith("did:") && actor.toLowerCase() !== id) return null; // The address has moved on.

  const handleText = handleLink ?? handleIn(own);
  const name = handleText ?? time;
  if (!name) return null;
  const reposted = avatar && links[0] && !links[0].contains(avatar) && precedes(links[0], avatar);
  /** @param {string} button */
  const count = (button) => countIn(own.first(button)?.getAttribute("aria-label"));
  return {
    name: name.querySelector("span") ?? name,
    account: { id, alias, name: displayNameBeside(handleLink) },
    // A picture inside an outbound link is a card's.
    images: own.images('img[src*="/img/feed_thumbnail/"]:not(a[href^="http"] *)'),
    // In a feed the name and handle share one line that is cut short with an ellipsis, so badges go outside it.
    accountSpot: time ? { after: time } : { inside: name },
    postSpot: time?.parentElement ? { inside: time.parentElement } : { inside: name },
    post: {
      id: `${id}/${rkey}`,
      ...contentIn(own),
      created_at: timeOfKey(rkey),
      counts: {
        replies: count('[data-testid="replyBtn"]'),
        reshares: countIn(own.first('[data-testid="repostCount"]')?.textContent),
        likes: count(LIKE),
      },
      resharer: reposted ? accountAt(links[0]) : undefined,
      quoted: quote && readQuote(quote),
    },
  };
}

/**
 * A quote's author, and the addresses in its text, are no longer links.
 * @param {Element} quote
 */
function readQuote(quote) {
  const handle = quote.getAttribute("aria-label")?.match(/^Post by (?!handle\.invalid$)(\S+)$/)?.[1];
  const linked = accountAt(quote.querySelector(AVATAR)?.closest(PROFILE_LINK) ?? null);
  const id = handle?.toLowerCase() ?? linked?.id ?? didOf(quote.querySelector(AVATAR));
  const { text, urls } = contentIn(scopeOf(quote));
  const words = text.split(/[\s()"“”]+/).map((word) => word.replace(/[,;:!?]+$|(?<!\.)\.$/, ""));
  const shown = outbound(words.map(addressShown), OWN_HOSTS);
  return { account: id ? { id } : undefined, text, urls: withOtherSites(urls, shown) };
}

/** @param {Element | null | undefined} avatar */
function didOf(avatar) {
  return avatar?.querySelector("img")?.src.match(/\/(did:[^/]+)\//)?.[1];
}

/**
 * A thread's opened post has no link to itself. Screens left behind stay mounted, hidden, under the new address.
 * @param {Element} item
 */
function openedPath(item) {
  return item.matches('[data-testid^="postThreadItem"]') && item.checkVisibility() ? location.pathname : "";
}

/** @param {Scope} scope */
function contentIn(scope) {
  return {
    text: textOf(scope.first('[data-testid="postText"]') ?? scope.first('[data-word-wrap="1"]')),
    // The "Translate" link is the app's, not the author's.
    urls: outbound(scope.all('a[href^="http"]:not([href^="https://translate.google.com/?"])').map(hrefOf), OWN_HOSTS),
  };
}

/** @param {Scope} scope */
function handleIn(scope) {
  return scope.all('[dir="auto"]').find((line) => !line.closest(CONTENT) && HANDLE.test(textOf(line)));
}

/** @param {Element | undefined} handleLink */
function displayNameBeside(handleLink) {
  const link = handleLink?.previousElementSibling;
  return link?.matches(PROFILE_LINK) ? textOf(link) : undefined;
}

/** @param {Element | null} link */
function accountAt(link) {
  const actor = hrefOf(link).split("/")[2];
  return actor ? { id: actor.toLowerCase() } : undefined;
}

/**
 * @param {Element} first
 * @param {Element} second
 */
function precedes(first, second) {
  return Boolean(first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING);
}

/**
 * The page gives times only in the reader's language, but a record key is normally
 * microseconds since 1970 in base 32, followed by two digits of clock id.
 * @param {string} rkey
 */
function timeOfKey(rkey) {
  if (!/^[2-7a-z]{13}$/.test(rkey)) return undefined;
  const digits = [...rkey.slice(0, 11)].map((digit) => "234567abcdefghijklmnopqrstuvwxyz".indexOf(digit));
  return isoTime(digits.reduce((sum, digit) => sum * 32 + digit) / 1000);
}

/**
 * @param {Element} name
 * @returns {Sighting | null}
 */
function readProfile(name) {
  const actor = name.checkVisibility() ? location.pathname.match(/^\/profile\/([^/]+)\/?$/)?.[1] : undefined;
  if (!actor) return null;
  const header = name.parentElement?.parentElement;
  const handle = actor.startsWith("did:") && header ? textOf(handleIn(scopeOf(header, name))).slice(1) : "";
  const account = handle ? { id: handle.toLowerCase(), alias: actor } : { id: actor.toLowerCase() };
  return { name, account: { ...account, ...profileAround(name, [actor, account.id]) }, accountSpot: { inside: name } };
}

/**
 * @param {Element} name
 * @param {string[]} actors What the account may be called in an address.
 */
function profileAround(name, actors) {
  const FOLLOWERS = '[data-testid="profileHeaderFollowersButton"]';
  const header = name.closest(`:has(${FOLLOWERS})`);
  const followers = header?.querySelector(FOLLOWERS);
  // The address changes before the screen does, so the header has to name the same account.
  const shown = accountAt(followers?.closest("a") ?? null)?.id;
  if (!header || !actors.some((actor) => actor.toLowerCase() === shown)) return undefined;
  return {
    name: textOf(name),
    description: textOf(header.querySelector('[data-testid="profileHeaderDescription"]')),
    followers: countIn(followers?.textContent),
    following: countIn(header.querySelector('[data-testid="profileHeaderFollowsButton"]')?.textContent),
  };
}

/**
 * @param {Element} line
 * @returns {Sighting | null}
 */
function readAccountRow(line) {
  const handle = textOf(line).match(HANDLE)?.[1];
  // The avatar beside it tells a row from a biography that is only a mention.
  const row = line.parentElement?.parentElement;
  const isRow = row?.querySelector(AVATAR) && !line.previousElementSibling?.querySelector(AVATAR);
  if (!handle || !isRow || !(line.closest(PROFILE_LINK) ?? row?.querySelector(PROFILE_LINK))) return null;
  return { name: line, account: { id: handle.toLowerCase() }, accountSpot: { inside: line } };
}
