// Everything that a tab or one of the extension's pages can ask of the background script.

/**
 * @import {AnnotateReply, AnnotateRequest, ImageAnswer, LookUpAnswer, Observed, Report, Status, TextAnswer,
 *   TextQuestion} from "./api.js"
 */

/**
 * @typedef {object} ImageSource
 * @property {string[]} addresses Copies of one picture, best first; the last is the one on the page.
 * @property {{tabId: number, frameIds: number[]}} [frame] Where it was right-clicked.
 *
 * @typedef {object} Messages
 * @property {{body: AnnotateRequest & {renewal: boolean}, reply: AnnotateReply}} annotate
 * @property {{body: null, reply: Status}} status
 * @property {{body: {platform: string, id: string}, reply: LookUpAnswer}} lookUp
 * @property {{body: Report, reply: unknown}} report
 * @property {{body: null, reply: Observed}} observed
 * @property {{body: {platform: string, id: string} | null, reply: {accounts: number}}} forget
 * @property {{body: TextQuestion, reply: TextAnswer}} checkText
 * @property {{body: ImageSource & {fast: boolean}, reply: ImageAnswer}} checkImage
 * @property {{body: TextQuestion, reply: void}} openTextCheck
 * @property {{body: ImageSource, reply: ImageAnswer | null}} openImageReport
 * @property {{body: string, reply: TextQuestion | ImageSource | null}} takeSubject
 */

/** A request that went unanswered. Its message is a sentence for the reader. */
export class RequestError extends Error {
  /**
   * @param {object} failure
   * @param {string} failure.message
   * @param {number} [failure.status] The server's HTTP status, if it replied.
   * @param {number} [failure.retryAfter] In seconds.
   * @param {string} [failure.blockedAddress] An image that the reader's permission for its host would bring.
   */
  constructor({ message, status = 0, retryAfter = 0, blockedAddress = "" }) {
    super(message);
    this.status = status;
    this.retryAfter = retryAfter;
    this.blockedAddress = blockedAddress;
  }
}

/**
 * @template {keyof Messages} Name
 * @param {Name} name
 * @param {Messages[Name]["body"]} body
 * @returns {Promise<Messages[Name]["reply"]>}
 */
export async function send(name, body) {
  const { reply, failure } = await chrome.runtime.sendMessage({ name, body });
  if (failure) throw new RequestError(failure);
  return reply;
}

/**
 * Answer messages in the background script.
 * @param {{[Name in keyof Messages]:
 *   (body: Messages[Name]["body"], sender: chrome.runtime.MessageSender) => Promise<Messages[Name]["reply"]>}} handlers
 */
export function answerMessages(handlers) {
  chrome.runtime.onMessage.addListener(({ name, body }, sender, respond) => {
    if (!Object.hasOwn(handlers, name)) return false;
    handlers[/** @type {keyof Messages} */ (name)](/** @type {never} */ (body), sender).then(
      (reply) => respond({ reply }),
      // Messages are JSON, which would drop an Error's message.
      (error) => respond({ failure: { ...error, message: error.message } }),
    );
    return true;
  });
}
