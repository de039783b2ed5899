// The server's JSON, as far as the extension uses it. Types only; /openapi.json is the authority.

/**
 * @typedef {"low" | "mixed" | "high" | "satire" | "unknown"} Level
 *
 * @typedef {object} Account
 * @property {string} id
 * @property {string} [alias] A DID or numeric id, which outlives a change of handle.
 * @property {string} [handle] As written, where `id` is in lower case.
 * @property {string} [name]
 * @property {string} [description]
 * @property {number} [followers]
 * @property {number} [following]
 * @property {string} [created_at]
 *
 * @typedef {object} Passage Words that appear inside a post but are not its author's.
 * @property {string} [text]
 * @property {string[]} [urls]
 * @property {Account} [account]
 *
 * @typedef {{reshares?: number, likes?: number, replies?: number}} Counts
 *
 * @typedef {object} Post
 * @property {string} id
 * @property {Account} [account]
 * @property {string} [text]
 * @property {string[]} [urls]
 * @property {string} [lang]
 * @property {string} [created_at]
 * @property {"post" | "reply"} [kind]
 * @property {string} [parent_id]
 * @property {Counts} [counts]
 * @property {Account} [resharer]
 * @property {Passage} [quoted]
 * @property {Passage} [note] A Community Note.
 *
 * @typedef {{platform: string, posts: Post[], accounts: Account[]}} AnnotateRequest
 *
 * @typedef {object} Evidence
 * @property {string} kind
 * @property {"for" | "against" | "neutral"} direction
 * @property {string} text
 * @property {string | null} [url]
 *
 * @typedef {object} Verdict
 * @property {Level} level
 * @property {number | null} score
 * @property {string} summary
 * @property {string} label
 * @property {string} basis The deciding rule, "none" when there is nothing to say, or "loading" until there may be.
 * @property {Evidence[]} evidence
 * @property {string | null} [page] A path under the server's address.
 * @property {string | null} [track_record]
 *
 * @typedef {object} Impact
 * @property {"low" | "medium" | "high"} level
 * @property {number} score
 * @property {boolean} newsworthy
 * @property {{name: string, value: number, text: string}[]} parts
 *
 * @typedef {{id: string, verdict: Verdict}} AccountAnswer
 * @typedef {{id: string, verdict: Verdict, account?: AccountAnswer | null, impact?: Impact | null}} PostAnswer
 * @typedef {{revision: string, posts: PostAnswer[], accounts: AccountAnswer[]}} AnnotateReply
 *
 * @typedef {{text: string, urls?: string[]}} TextQuestion
 * @typedef {{kind: string, url: string, text: string, rating: string | null, similarity: number}} Match
 * @typedef {PostAnswer & {matches: Match[], notes: string[]}} TextAnswer
 * @typedef {{id: string, verdict: Verdict}} ImageAnswer
 * @typedef {AccountAnswer & {found: string}} LookUpAnswer
 * @typedef {{days: number, accounts: {platform: string, account_id: string, posts: number}[]}} Observed
 *
 * @typedef {object} Report A reader's "This looks wrong".
 * @property {"post" | "account" | "image"} subject
 * @property {string} platform
 * @property {string} id
 * @property {Level} level
 * @property {string} [text]
 * @property {string} [note]
 *
 * @typedef {object} Status
 * @property {string} version
 * @property {string} revision Changes whenever any verdict may have.
 * @property {boolean} lookups
 * @property {boolean} learns Whether this caller's feed is learned from.
 * @property {string[]} notes
 */

export {};
