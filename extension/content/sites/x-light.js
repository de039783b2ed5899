// X's second front end, which has no test ids.

import { addressShown, hrefOf, outbound, webUrl, withOtherSites } from "../reading/links.js";
import { countIn, isoTime } from "../reading/numbers.js";
import { scopeOf } from "../reading/scope.js";
import { textOf } from "../reading/text.js";
import { MESSAGES, OWN_HOSTS } from "./x-parts.js";

/** @import {Scope} from "../reading/scope.js" */
/** @import {Adapter, Sighting} from "./adapter.js" */

const NAMES = '[data-slot="hover-card-trigger"]';
const ACTION = "[data-engagement-action]";
const LOCK = '[data-icon^="icon-lock"], [data-testid="icon-lock"]';
const PROFILE = /^\/(\w+)\/?$/;
const STATUS = /^\/(\w+)\/status\/(\d+)\/?$/;
const ID_EPOCH_MS = 1288834974657;
// Smaller ids, from before November 2010, hold no time.
const FIRST_TIMED_ID = 3e10;

/** @type {Adapter["readers"]} */
export const lightReaders = {
  'article:not([data-testid="tweet"])': readPost,
  'a[href$="/verified_followers"]': readProfile,
};

/**
 * @param {Element} article
 * @returns {Sighting | null}
 */
function readPost(article) {
  const isPost = article.hasAttribute("data-tweet-id") || article.querySelector(ACTION);
  if (!isPost || article.parentElement?.closest(`article, ${MESSAGES}`)) return null;
  const quote = article.querySelector("article");
  const own = scopeOf(article, quote);
  const { account, handleLink, body, content } = partsOf(own);
  const links = own.all('a[href*="/status/"]').filter((link) => !body?.contains(link));
  const permalink = account && links.find((link) => pathOf(link, STATUS)[0] === account.id);
  const id = article.getAttribute("data-tweet-id") ?? pathOf(permalink, STATUS)[1];
  const name = handleLink ?? permalink ?? body;
  if (!id || !name || own.first(LOCK)) return null;

  const quoted = quote && !quote.querySelector(LOCK) ? partsOf(scopeOf(quote, quote.querySelector("article"))) : null;
  const time = microdata(own, "datePublished", "dateCreated") ?? timeOfId(id);
  return {
    name,
    account,
    images: own.images('img[src^="https://pbs.twimg.com/media/"]'),
    // A photo is inert, and lies under a link.
    imageSpot: (image) => ({ after: image.closest("article [inert]") ?? image, raised: true }),
    accountSpot: { after: name, raised: true },
    postSpot: { inside: name.parentElement ?? article, raised: true },
    post: {
      id,
      ...content,
      lang: body?.getAttribute("lang") ?? undefined,
      created_at: isoTime(time),
      counts: {
        replies: countOf(own, "reply", "reply"),
        reshares: countOf(own, "retweet", "retweet"),
        likes: countOf(own, "heart", "like"),
      },
      quoted: quoted ? { account: quoted.account, ...quoted.content } : undefined,
    },
  };
}

/** @param {Scope} scope */
function partsOf(scope) {
  // A display name can imitate a handle, but its link cannot. A mention in the text is no author.
  const links = scope.all("a").filter((link) => link.closest(NAMES) ?? !link.closest('div[dir="auto"]'));
  const handleLink = links.find((link) => textOf(link).toLowerCase() === `@${pathOf(link, PROFILE)[0]}`);
  const stated = scope.first('[itemprop="author"] [itemprop="alternateName"]')?.getAttribute("content");
  const handle = textOf(handleLink) || stated;
  const nameLink = links.find((link) => hrefOf(link) === hrefOf(handleLink) && link.textContent?.trim());
  const blocks = scope
    .all('div[dir="auto"], div.whitespace-pre-wrap')
    .filter((block) => !block.closest(`${NAMES}, ${ACTION}, button`) && !block.contains(handleLink ?? null))
    .filter((block) => textOf(block) && !isOutbound(block.closest("a")) && !pathOf(block.closest("a"), PROFILE)[0]);
  const body = blocks.find((block) => block.matches('[dir="auto"]')) ?? blocks.at(0);
  // "Show more" is a button at the end of the text.
  const text = textOf(body).slice(0, -textOf(body?.querySelector("button")).length || undefined);
  return {
    account: handle ? { id: handle.replace("@", "").toLowerCase(), name: textOf(nameLink) } : undefined,
    handleLink,
    body,
    content: { text: text.trim() || microdata(scope, "articleBody", "text"), urls: linksIn(scope, body) },
  };
}

/**
 * @param {Scope} scope
 * @param {Element | undefined} body
 */
function linksIn(scope, body) {
  const links = scope.all("a").filter((link) => isOutbound(link) && !link.closest(NAMES));
  const targets = links.map((link) => targetOf(link, Boolean(body?.contains(link))));
  const urls = outbound(targets, OWN_HOSTS);
  const full = urls.filter((url) => new URL(url).pathname !== "/");
  return withOtherSites(full, urls);
}

/**
 * Where the href is t.co, the target is the link's text, or a card's short line such as "From example.com".
 * @param {Element} link
 * @param {boolean} inText
 */
function targetOf(link, inText) {
  if (webUrl(hrefOf(link))?.hostname !== "t.co") return hrefOf(link);
  const lines = inText ? [link] : [link, ...link.querySelectorAll("*")].filter((part) => !part.firstElementChild);
  const shown = lines.map((line) => textOf(line).split(/\s/)).filter((words) => words.length <= 2);
  return shown.map((words) => addressShown(words.at(-1))).find(Boolean) ?? hrefOf(link);
}

/** @param {Element | null} link */
function isOutbound(link) {
  return outbound([hrefOf(link)], OWN_HOSTS).length > 0;
}

/**
 * The groups of a pattern in the path of a link within X, which may be absolute.
 * @param {Element | null | undefined} link
 * @param {RegExp} pattern
 */
function pathOf(link, pattern) {
  const url = link instanceof HTMLAnchorElement ? webUrl(link.href) : null;
  return (url && OWN_HOSTS.test(url.hostname) && url.pathname.toLowerCase().match(pattern)?.slice(1)) || [];
}

/**
 * @param {Scope} scope
 * @param {string[]} names
 */
function microdata(scope, ...names) {
  const found = scope.all(names.map((name) => `meta[itemprop="${name}"]`).join());
  return found.find((meta) => !meta.closest('[itemprop="author"]'))?.getAttribute("content") ?? undefined;
}

/**
 * @param {Scope} scope
 * @param {string} icon
 * @param {string} action
 */
function countOf(scope, icon, action) {
  const exact = scope.all(`:is(button, a):has([data-icon^="icon-${icon}"]) + button[aria-label]`).at(-1);
  return countIn(exact?.ariaLabel) ?? countIn(scope.first(`[data-engagement-action$="${action}"]`)?.textContent);
}

/**
 * The page gives times only in the reader's language, but an id begins with milliseconds.
 * @param {string} id
 */
function timeOfId(id) {
  return /^\d+$/.test(id) && Number(id) > FIRST_TIMED_ID ? Number(BigInt(id) >> 22n) + ID_EPOCH_MS : undefined;
}

/**
 * @param {Element} followers
 * @returns {Sighting | null}
 */
function readProfile(followers) {
  const [id] = pathOf(followers, /^\/(\w+)\//);
  // The first front end has this link too, as have hover cards and the tabs above a list.
  if (followers.closest("[data-testid], article") ?? document.querySelector('[data-testid="UserName"]')) return null;
  if (countIn(followers.textContent) === undefined || location.pathname.split("/")[1].toLowerCase() !== id) return null;
  for (let header = followers.parentElement; header; header = header.parentElement) {
    const lines = [...header.querySelectorAll(":is(div, span, a):not(article *, nav *)")];
    const name = lines.findLast((line) => line.textContent?.trim().toLowerCase() === `@${id}`);
    if (!name) continue;
    const following = countIn(header.querySelector('a[href$="/following"]')?.textContent);
    const account = { id, handle: textOf(name).slice(1), followers: countIn(followers.textContent), following };
    return { name, account, accountSpot: { after: name } };
  }
  return null;
}
