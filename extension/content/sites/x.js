import { asAddress, hrefOf, outbound, webUrl, withOtherSites } from "../reading/links.js";
import { countIn, isoTime, monthIn } from "../reading/numbers.js";
import { scopeOf } from "../reading/scope.js";
import { textOf } from "../reading/text.js";
import { lightReaders } from "./x-light.js";
import { MESSAGES, OWN_HOSTS } from "./x-parts.js";

/** @import {Scope} from "../reading/scope.js" */
/** @import {Adapter, Sighting} from "./adapter.js" */

const NAME_ROW = '[data-testid="User-Name"]';
const TEXT = '[data-testid="tweetText"]';
const LOCK = '[data-testid="icon-lock"]';
const AVATAR = "UserAvatar-Container-";

/** @type {Adapter} */
export const x = {
  platform: "x",
  isPrivate: ({ pathname }) => /^\/(messages|i\/chat)(\/|$)/.test(pathname),
  originalOf: ({ src }) => src.replace(/(?<=[?&]name=)\w+/, "orig"),
  readers: {
    'article[data-testid="tweet"]': readPost,
    '[data-testid="UserCell"], [data-testid="UserName"]': readAccount,
    ...lightReaders,
  },
};

/**
 * @param {Element} article
 * @returns {Sighting | null}
 */
function readPost(article) {
  const quote = [...article.querySelectorAll('div[role="link"]')].find((box) => box.querySelector(NAME_ROW));
  const note = article.querySelector('[data-testid="birdwatch-pivot"]');
  const own = scopeOf(article, quote, note);
  const nameRow = own.first(NAME_ROW);
  const time = own.first('a[href*="/status/"] time');
  // An advert has no time, and names its id only in the analytics link.
  const id = hrefOf(time?.closest("a") ?? own.first('a[href$="/analytics"]')).match(/\/status\/(\d+)/)?.[1];
  if (!id || !nameRow || nameRow.querySelector(LOCK) || article.closest(MESSAGES)) return null;

  const body = own.first(TEXT);
  const resharer = hrefOf(own.first('[data-testid="socialContext"]')?.closest("a")).match(/^\/(\w+)$/)?.[1];
  const buttons = own.all('[role="group"] [data-testid][aria-label]');
  /** @param {string[]} ids */
  const count = (...ids) =>
    countIn(buttons.find((button) => ids.includes(button.getAttribute("data-testid") ?? ""))?.ariaLabel);
  // The line with the handle is a row both in timelines and on an opened post, where the name is above it.
  const handleLine = nameRow.children[1]?.firstElementChild;
  const author = authorIn(own);
  return {
    name: nameRow.querySelector("span") ?? nameRow,
    account: author && { ...author, name: textOf(nameRow.firstElementChild) },
    // A video's poster has the same test id, but another path.
    images: own.images('[data-testid="tweetPhoto"] img[src^="https://pbs.twimg.com/media/"]'),
    accountSpot: handleLine?.firstElementChild ? { after: handleLine.firstElementChild } : { inside: nameRow },
    postSpot: { inside: handleLine ?? nameRow },
    post: {
      id,
      text: textOf(body),
      lang: body?.getAttribute("lang") ?? undefined,
      urls: linksIn(own),
      created_at: isoTime(time?.getAttribute("datetime")),
      counts: {
        replies: count("reply"),
        reshares: count("retweet", "unretweet"),
        likes: count("like", "unlike"),
      },
      resharer: resharer ? { id: resharer.toLowerCase() } : undefined,
      quoted: quote && !quote.querySelector(LOCK) ? readQuote(scopeOf(quote, note)) : undefined,
      note:
        note && !quote?.contains(note)
          ? { text: textOf(note), urls: outbound([...note.querySelectorAll("a")].map(targetOf), OWN_HOSTS) }
          : undefined,
    },
  };
}

/** @param {Scope} quote */
function readQuote(quote) {
  const body = quote.first(TEXT);
  const text = textOf(body);
  // A quote's links are not anchors, only spans of text, and one may follow a word without a space.
  const spans = [...(body?.children ?? [])].map((span) => span.textContent?.trim().replace(/(?<=:\/\/)\s+/, "") ?? "");
  const words = (spans.length ? spans.join(" ") : text).split(/\s+/);
  return { account: authorIn(quote), text, urls: [...linksIn(quote), ...outbound(words.map(asAddress), OWN_HOSTS)] };
}

/** @param {Scope} scope */
function authorIn(scope) {
  const handle = scope.first(`[data-testid^="${AVATAR}"]`)?.getAttribute("data-testid")?.slice(AVATAR.length);
  return handle ? { id: handle.toLowerCase() } : undefined;
}

/** @param {Scope} scope */
function linksIn(scope) {
  const written = outbound(scope.all(`${TEXT} a[href^="http"]`).map(targetOf), OWN_HOSTS);
  const cards = outbound(scope.all('[data-testid="card.wrapper"]').map(cardTarget), OWN_HOSTS);
  return withOtherSites(written, cards);
}

/**
 * Every href is t.co, but the anchor's text, hidden parts included, spells the target.
 * @param {Element} link
 */
function targetOf(link) {
  const href = hrefOf(link);
  return webUrl(href)?.hostname === "t.co" ? (asAddress(link.textContent?.replace(/\s/g, "")) ?? href) : href;
}

/** @param {Element} card */
function cardTarget(card) {
  const link = card.querySelector('a[href^="http"]');
  if (webUrl(hrefOf(link))?.hostname !== "t.co") return hrefOf(link);
  const small = card.querySelector('[data-testid="card.layoutSmall.detail"]')?.firstElementChild;
  const large = card.querySelector('[data-testid="card.layoutLarge.media"] a')?.getAttribute("aria-label");
  const caption = card.nextElementSibling?.matches("a") ? textOf(card.nextElementSibling).split(/\s/) : [];
  return [textOf(small), large?.trim().split(/\s/)[0], ...caption].map(asAddress).find(Boolean) ?? hrefOf(link);
}

/**
 * A row in a list of accounts, or a profile's header.
 * @param {Element} element
 * @returns {Sighting | null}
 */
function readAccount(element) {
  if (element.closest(MESSAGES)) return null;
  const linked = authorIn(scopeOf(element))?.id;
  const handles = [...element.querySelectorAll("span")].filter((span) => /^@\w+$/.test(span.textContent?.trim() ?? ""));
  // A display name can imitate a handle, and a row's biography can mention one.
  const name = linked ? handles.find((span) => textOf(span).toLowerCase() === `@${linked}`) : handles.at(-1);
  if (!name) return null;
  const handle = textOf(name).slice(1);
  const profile = element.matches('[data-testid="UserName"]') && profileAround(element, handle);
  return { name, account: { id: handle.toLowerCase(), handle, ...profile }, accountSpot: { after: name } };
}

/**
 * @param {Element} names
 * @param {string} handle
 */
function profileAround(names, handle) {
  const header = names.parentElement;
  // For a moment after a change of route, the header still describes the last account.
  const following = header?.querySelector(`a[href="/${handle}/following" i]`);
  if (!header || !following) return undefined;
  return {
    name: textOf(names.querySelector("span")),
    description: textOf(header.querySelector('[data-testid="UserDescription"]')),
    following: countIn(following.textContent),
    followers: countIn(header.querySelector('a[href$="/verified_followers"], a[href$="/followers"]')?.textContent),
    created_at: monthIn(textOf(header.querySelector('[data-testid="UserJoinDate"]'))),
  };
}
