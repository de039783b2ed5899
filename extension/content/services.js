// What badges can do beyond showing verdicts. Types only. Whatever is left out is not offered.

/** @import {ImageAnswer, LookUpAnswer, Report, TextQuestion, Verdict} from "../api.js" */

/**
 * An error that any of these throws is shown to the reader, and may carry the HTTP `status` and `retryAfter`.
 * @typedef {object} Services
 * @property {(report: Report) => Promise<unknown>} [report] "This looks wrong".
 * @property {(question: TextQuestion) => Promise<unknown>} [checkText] Shows a fuller check of a post's words.
 * @property {(id: string) => Promise<LookUpAnswer>} [lookUp] Called when an account's panel opens.
 * @property {boolean} [lookUpUnasked] Also look up the unknown accounts near the viewport.
 * @property {(id: string) => Promise<{accounts: number}>} [forget] Drops what the feed showed of an account.
 * @property {(image: HTMLImageElement) => Promise<{verdict: Verdict, id?: string} | null>} [checkImage]
 * Called for the images on screen, one at a time, while no post is waiting.
 * @property {(image: HTMLImageElement) => Promise<ImageAnswer>} [submitImage] A full check, which the server stores.
 * @property {(image: HTMLImageElement) => Promise<ImageAnswer | null>} [openImageReport] The same, and shows it.
 */

export {};
