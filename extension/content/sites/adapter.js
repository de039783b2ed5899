// What a platform's adapter provides. Types only.

/** @import {Account, Post} from "../../api.js" */

/**
 * @typedef {({after: Element} | {inside: Element}) & {raised?: boolean}} Spot
 * Where a badge goes: right after an element, or last in it. `raised` lifts it over a link that covers the post.
 *
 * @typedef {object} Sighting One post, or one account, as the page shows it.
 * @property {Element} name The author's name, or text beside it. Badges take their font and theme from it.
 * @property {Account} [account]
 * @property {Spot} [accountSpot]
 * @property {Omit<Post, "account">} [post]
 * @property {Spot} [postSpot]
 * @property {HTMLImageElement[]} [images] The post's own photos: no avatars, card pictures or quoted ones.
 * @property {(image: HTMLImageElement) => Spot} [imageSpot] By default, right after the image.
 * @property {boolean} [isComment] Its badge is marked `data-credlens-comment`, so that posts stay countable.
 *
 * @typedef {object} Adapter
 * @property {string} platform
 * @property {Record<string, (element: Element) => Sighting | null>} readers
 * By CSS selector; the first that matches is used. A reader changes nothing, may be called again at any time,
 * and returns null for whatever is not public.
 * @property {(address: Location) => boolean} [isPrivate] Whether the whole page is off limits.
 * @property {(image: HTMLImageElement) => string | null | undefined} [originalOf] A better copy, for the report.
 * @property {boolean} [hasLookUps] Whether the server can read an account from the platform without a key.
 */

export {};
