// Turns what an adapter saw into what the server accepts, so that one odd post never fails its batch.

/** @import {Account, Passage, Post} from "../api.js" */
/** @import {Sighting} from "./sites/adapter.js" */

/**
 * @typedef {object} Question Has either `post` or `account`.
 * @property {string} subject Which post or account it is about.
 * @property {string} key The subject and its content: equal keys share an answer.
 * @property {Post} [post]
 * @property {Account} [account]
 */

const LIMITS = { id: 512, name: 1000, text: 20_000, urls: 50, url: 4096, count: 2 ** 31 - 1 };
// The most that UTF-8 needs for one UTF-16 unit.
const BYTES_PER_CHARACTER = 3;
const BATCH = { questions: 100, bytes: 1_900_000 };

/**
 * @param {Sighting} sighting
 * @returns {Question | null}
 */
export function questionFor(sighting) {
  const account = clipAccount(sighting.account);
  if (!sighting.post)
    return account ? { subject: `account ${account.id}`, key: JSON.stringify(account), account } : null;
  const { id, lang, counts, created_at, kind, parent_id, resharer, quoted, note } = sighting.post;
  if (!isId(id)) return null;
  const content = { id, account, ...clipPassage(sighting.post), quoted: clipPassage(quoted), note: clipPassage(note) };
  const post = {
    ...content,
    kind,
    created_at,
    lang: lang?.match(/^[a-z]{2,3}(-[a-z\d]{2,8})?\b/i)?.[0],
    parent_id: isId(parent_id) ? parent_id : undefined,
    resharer: clipAccount(resharer),
    counts: counts && Object.fromEntries(Object.entries(counts).filter(([, n]) => isCount(n))),
  };
  // Counts tick all the time, so they are no part of the key.
  return { subject: `post ${id} ${account?.id}`, key: JSON.stringify([content, post.resharer]), post };
}

/**
 * As many of the first questions as fit in one request, each once.
 * @param {Question[]} questions
 */
export function firstBatch(questions) {
  /** @type {Map<string, Question>} */
  const batch = new Map();
  let bytes = 0;
  for (const question of questions) {
    if (batch.has(question.key)) continue;
    bytes += JSON.stringify(question.post ?? question.account).length * BYTES_PER_CHARACTER;
    if (batch.size === BATCH.questions || (batch.size && bytes > BATCH.bytes)) break;
    batch.set(question.key, question);
  }
  return [...batch.values()];
}

/**
 * @param {string | undefined} id
 * @returns {id is string}
 */
function isId(id) {
  return !!id && id.length <= LIMITS.id && id.isWellFormed();
}

/**
 * @param {Account | undefined} account
 * @returns {Account | undefined}
 */
function clipAccount(account) {
  if (!account || !isId(account.id)) return undefined;
  const { id, alias, handle, name, description, followers, following, created_at } = account;
  return {
    id,
    alias: isId(alias) ? alias : undefined,
    handle: isId(handle) ? handle : undefined,
    name: clipText(name, LIMITS.name) || undefined,
    description: clipText(description) || undefined,
    followers: isCount(followers) ? followers : undefined,
    following: isCount(following) ? following : undefined,
    created_at,
  };
}

/** @param {number | undefined} count */
function isCount(count) {
  return count !== undefined && count >= 0 && count <= LIMITS.count;
}

/** The cut can fall inside an emoji, and half of one is not valid JSON text. */
export function clipText(text = "", longest = LIMITS.text) {
  return text.slice(0, longest).replaceAll("\0", "").toWellFormed();
}

/**
 * @param {Passage | undefined} passage
 * @returns {Passage | undefined}
 */
function clipPassage(passage) {
  if (!passage) return undefined;
  const urls = [...new Set(passage.urls)].slice(0, LIMITS.urls).map((url) => url.slice(0, LIMITS.url));
  return {
    ...(passage.account && { account: clipAccount(passage.account) }),
    text: clipText(passage.text) || undefined,
    urls: urls.length ? urls : undefined,
  };
}
