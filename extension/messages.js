// Everything that a tab or one of the extension's pages can ask of the background script.

/** @import {AnnotateReply, AnnotateRequest, Status} from "./api.js" */

/**
 * @typedef {object} Messages
 * @property {{body: AnnotateRequest, reply: AnnotateReply}} annotate
 * @property {{body: null, reply: Status}} status
 *
 * @typedef {{message: string, status: number, retryAfter: number}} Failure
 */

/** A request that the server did not answer. Its message is a sentence for the reader. */
export class ServerError extends Error {
  /** @param {Failure} failure `status` is 0 without an HTTP reply; `retryAfter` is in seconds, 0 if not given. */
  constructor({ message, status, retryAfter }) {
    super(message);
    this.status = status;
    this.retryAfter = retryAfter;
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
  if (failure) throw new ServerError(failure);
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
      // Messages are JSON, which would reduce an Error to {}.
      ({ message, status = 0, retryAfter = 0 }) => respond({ failure: { message, status, retryAfter } }),
    );
    return true;
  });
}
