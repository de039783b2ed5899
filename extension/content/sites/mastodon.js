import { hrefOf, outbound } from "../reading/links.js";
import { countIn, isoTime } from "../reading/numbers.js";
import { scopeOf } from "../reading/scope.js";
import { textOf } from "../reading/text.js";
import { accountAt, accountReaders } from "./mastodon-accounts.js";
import { REDESIGNED_POST, readRedesignedPost } from "./mastodon-redesign.js";

/** @import {Scope} from "../reading/scope.js" */
/** @import {Adapter, Sighting} from "./adapter.js" */

const STATUS = ".status, .detailed-status";
const AUTHOR = ".status__info a.status__display-name, a.detailed-status__display-name";
const TEXT = ".status__content__text";

/** @type {Adapter} */
export const mastodon = {
  platform: "mastodon",
  isPrivate: ({ pathname }) => /^(\/deck)?\/conversations(\/|$)/.test(pathname),
  originalOf: (image) => image.closest("a")?.href,
  hasLookUps: true,
  readers: {
    ".status[data-id]:not(.status--is-quote), .detailed-status": readPost,
    [REDESIGNED_POST]: readRedesignedPost,
    ...accountReaders,
  },
};

/**
 * @param {Element} status
 * @returns {Sighting | null}
 */
function readPost(status) {
  if (!isPublic(status) || status.parentElement?.closest(STATUS)) return null;
  const quote = status.querySelector(".status");
  const own = scopeOf(status, quote);
  const author = own.first(AUTHOR);
  const permalink = own.first("a.status__relative-time, a.detailed-status__datetime");
  // Not the id of the surrounding <article>, which is the boost's.
  const id = status.getAttribute("data-id") ?? hrefOf(permalink).match(/\/(\w+)\/?$/)?.[1];
  if (!id || !author) return null;

  // The same line also says "Replied to"; only a boost overlays two avatars.
  const booster = own.first(".account__avatar-overlay")
    ? status.closest(".status__wrapper")?.querySelector(".status__prepend a.status__display-name")
    : null;
  const counters = own.all(".icon-button__counter").map((counter) => countIn(counter.textContent));
  const [replies, reshares, likes] = counters.length === 3 ? counters : [];
  const name = author.querySelector("bdi") ?? author;
  const account = accountAt(hrefOf(author));
  return {
    name,
    account: account && { ...account, name: textOf(author.querySelector("bdi")) },
    images: own.images("a.media-gallery__item-thumbnail img"),
    accountSpot: { after: name },
    postSpot: { after: status.matches(".detailed-status") && permalink ? permalink : author },
    post: {
      id: `${location.host}/${id}`,
      ...contentIn(own),
      lang: own.first(TEXT)?.getAttribute("lang") ?? undefined,
      kind: status.matches(".status-reply") ? "reply" : undefined,
      created_at: isoTime(permalink?.querySelector("time")?.getAttribute("datetime")),
      counts: {
        replies,
        reshares: reshares ?? countIn(own.first(".detailed-status__reblogs")?.textContent),
        likes: likes ?? countIn(own.first(".detailed-status__favorites")?.textContent),
      },
      resharer: booster ? accountAt(hrefOf(booster)) : undefined,
      quoted:
        quote && isPublic(quote)
          ? { account: accountAt(hrefOf(quote.querySelector(AUTHOR))), ...contentIn(scopeOf(quote)) }
          : undefined,
    },
  };
}

/**
 * Direct and followers-only posts turn up in any list. A visibility that is not known here counts as private.
 * @param {Element} status
 */
function isPublic(status) {
  const wrapper = status.closest(".status__wrapper, .detailed-status__wrapper");
  // A quote without a wrapper of its own must not borrow its quoter's.
  const isOwn = wrapper?.querySelector(STATUS) === status;
  return isOwn && /status__wrapper-(public|unlisted)(\s|$)/.test(wrapper.className);
}

/** @param {Scope} scope */
function contentIn(scope) {
  // Hashtags are ".mention" too.
  const links = scope.all(".status__content a:not(.mention), a.status-card, .status-card a");
  return { text: textOf(scope.first(TEXT)), urls: outbound(links.map(hrefOf)) };
}
