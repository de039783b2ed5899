// Both designs can be served from any of Reddit's hosts, so they are told apart by their markup.

import { hrefOf, outbound } from "../reading/links.js";
import { countIn, isoTime } from "../reading/numbers.js";
import { scopeOf } from "../reading/scope.js";
import { textOf } from "../reading/text.js";

/** @import {Adapter, Sighting, Spot} from "./adapter.js" */

const OWN_HOSTS = /(^|\.)(reddit\.com|redd\.it|redditmedia\.com|reddituploads\.com)$/;
const UPLOAD = /^https:\/\/i\.redd\.it\//;
// Not external-preview.redd.it, which holds the pictures of linked pages.
const PHOTO = 'img:is([src^="https://i.redd.it/"], [src^="https://preview.redd.it/"])';
const CLOSED_COMMUNITY = ["private", "employees_only", "gold_only"]
  .map((type) => `[data-subreddit-type="${type}"]`)
  .join();

/** @type {Adapter} */
export const reddit = {
  platform: "reddit",
  isPrivate: ({ hostname, pathname }) =>
    /^(chat|mod)\./.test(hostname) || /^(\/r\/[^/]+)?\/(message|chat|mail)(\/|$)/.test(pathname),
  originalOf: (image) => uploadOf(image.closest("shreddit-post, .thing.link")),
  readers: {
    "shreddit-post": readPost,
    "shreddit-comment": readComment,
    ".thing.link": readOldPost,
    ".thing.comment": readOldComment,
    "main h1:not(shreddit-post *), .side .titlebox > h1": readProfile,
  },
};

/**
 * @param {Element} post
 * @returns {Sighting | null}
 */
function readPost(post) {
  // The live element has a shadow root, so a badge shows only within a child that already has a slot.
  const bar = post.querySelector('[slot="credit-bar"]') ?? post.querySelector('[slot="title"]');
  if (!bar) return null;
  const author = bar.querySelector('[slot="authorName"]');
  const time = bar.querySelector("faceplate-timeago");
  const body = post.querySelector('[slot="text-body"]');
  // A link is stretched over the whole post.
  const postSpot = { ...(time ? { after: time } : { inside: bar }), raised: true };
  // A crosspost's address is that of the original post; only `domain` tells where that one leads.
  const domain = post.getAttribute("post-type") === "crosspost" ? post.getAttribute("domain") : null;
  const link = domain && !domain.startsWith("self.") ? `https://${domain}/` : post.getAttribute("content-href");
  return {
    name: author?.querySelector("a") ?? time ?? bar,
    account: accountOf(post.getAttribute("author"), post.getAttribute("author-id")),
    accountSpot: author ? { inside: author, raised: true } : postSpot,
    postSpot,
    // Each photo comes three times: blurred as a backdrop, as itself, and in a closed lightbox.
    images: scopeOf(post).images(
      `[slot="post-media-container"] ${PHOTO}:not([role="presentation"], .lightboxed-content *)`,
    ),
    post: {
      id: post.id,
      text: `${post.getAttribute("post-title") ?? ""}\n${textOf(body)}`.trim(),
      lang: post.getAttribute("post-language") ?? undefined,
      urls: [...outbound([link], OWN_HOSTS), ...linksIn(body)],
      created_at: isoTime(post.getAttribute("created-timestamp")),
      counts: { likes: countIn(post.getAttribute("score")), replies: countIn(post.getAttribute("comment-count")) },
    },
  };
}

/**
 * @param {Element} thing
 * @returns {Sighting | null}
 */
function readOldPost(thing) {
  const tagline = thing.querySelector(".tagline");
  if (!tagline || thing.matches(CLOSED_COMMUNITY)) return null;
  const author = tagline.querySelector("a.author");
  const body = thing.querySelector(".usertext-body");
  /** @param {string} name */
  const data = (name) => thing.getAttribute(`data-${name}`);
  return {
    name: author ?? tagline,
    account: accountOf(data("author"), data("author-fullname")),
    accountSpot: author ? { after: author } : { inside: tagline },
    postSpot: { inside: tagline },
    images: scopeOf(thing).images(`.expando ${PHOTO}${uploadOf(thing) ? ", a.thumbnail img" : ""}`),
    post: {
      id: data("fullname") ?? "",
      text: `${textOf(thing.querySelector("a.title"))}\n${textOf(body)}`.trim(),
      urls: [...outbound([data("url")], OWN_HOSTS), ...linksIn(body)],
      created_at: isoTime(Number(data("timestamp"))),
      counts: { likes: countIn(data("score")), replies: countIn(data("comments-count")) },
    },
  };
}

/** @param {Element | null} post */
function uploadOf(post) {
  const address = post?.getAttribute("content-href") ?? post?.getAttribute("data-url") ?? "";
  return UPLOAD.test(address) ? address : undefined;
}

/** @param {Element} comment */
function readComment(comment) {
  // Replies nest inside, and have the same slots.
  const meta = ownPart(comment, '[slot="commentMeta"]');
  if (!meta) return null;
  const time = meta.querySelector("time");
  const anchor = time?.closest("a") ?? time;
  return commentSighting({
    id: comment.getAttribute("thingid"),
    parent: comment.getAttribute("parentid") ?? comment.getAttribute("postid"),
    account: accountOf(comment.getAttribute("author")),
    name: meta.querySelector('a[href*="/user/"]') ?? meta,
    spot: anchor ? { after: anchor } : { inside: meta },
    body: ownPart(comment, '[slot="comment"]'),
  });
}

/**
 * @param {Element} comment
 * @param {string} selector
 */
function ownPart(comment, selector) {
  const part = comment.querySelector(selector);
  return part?.closest("shreddit-comment") === comment ? part : null;
}

/** @param {Element} thing */
function readOldComment(thing) {
  const entry = thing.querySelector(":scope > .entry");
  const author = entry?.querySelector(".tagline a.author");
  // Only the thread's post says what kind of community this is.
  const thread = thing.closest(".commentarea") && document.querySelector(".thing.link");
  if (!entry || !author || thing.matches(CLOSED_COMMUNITY) || thread?.matches(CLOSED_COMMUNITY)) return null;
  return commentSighting({
    id: thing.getAttribute("data-fullname"),
    parent: (thing.parentElement?.closest(".thing.comment") ?? thread)?.getAttribute("data-fullname"),
    account: accountOf(thing.getAttribute("data-author"), thing.getAttribute("data-author-fullname")),
    name: author,
    spot: { after: author },
    body: entry.querySelector(".usertext-body"),
  });
}

/**
 * A comment is judged, and its words are sent, only when it links to another site.
 * @param {{id: string | null, parent?: string | null, account: Sighting["account"], name: Element, spot: Spot,
 *   body: Element | null}} comment
 * @returns {Sighting}
 */
function commentSighting({ id, parent, account, name, spot, body }) {
  const urls = linksIn(body);
  const author = { name, account, accountSpot: spot };
  if (!id || !urls.length) return author;
  const post = { id, kind: /** @type {const} */ ("reply"), parent_id: parent ?? undefined, text: textOf(body), urls };
  return { ...author, isComment: true, postSpot: spot, post };
}

/**
 * @param {Element} heading
 * @returns {Sighting | null}
 */
function readProfile(heading) {
  const account = accountOf(location.pathname.match(/^\/u(?:ser)?\/([\w-]+)(\/\w+)?\/?$/)?.[1]);
  return account ? { name: heading, account, accountSpot: { inside: heading } } : null;
}

/**
 * @param {string | null | undefined} name
 * @param {string | null} [fullName]
 */
function accountOf(name, fullName) {
  return name && name !== "[deleted]" ? { id: name.toLowerCase(), alias: fullName ?? undefined } : undefined;
}

/** @param {Element | null} body */
function linksIn(body) {
  return outbound([...(body?.querySelectorAll("a[href]") ?? [])].map(hrefOf), OWN_HOSTS);
}
