import { Recent } from "./recent.js";
import { Trickle } from "./trickle.js";

/** @import {Verdict} from "../api.js" */
/** @import {Services} from "./services.js" */

/**
 * @typedef {object} ImageResult
 * @property {{verdict: Verdict, id?: string} | null} answer
 * @property {string} [trouble] Why there is no answer.
 * @property {string} revision
 * @property {number} renewAt
 */

const GAP_MS = 50;
// A renewal downloads the image again, so it follows the server's revisions only loosely.
const RENEW_MS = 60_000;
const REMEMBERED = 500;
const BUSY = [429, 503];

/** Gets verdicts on the images that are on screen, and remembers them by address. */
export class ImageChecks {
  /** @type {Recent<ImageResult>} */
  #results = new Recent(REMEMBERED);
  /** @type {Set<HTMLImageElement>} */
  #onScreen = new Set();
  #screen = new IntersectionObserver((entries) => this.#moved(entries));
  #trickle;
  #options;

  /**
   * @param {object} options
   * @param {Services["checkImage"]} options.check
   * @param {() => string} options.revision
   * @param {() => boolean} options.mustWait
   * @param {(address: string) => void} options.deliver An image has a new result.
   */
  constructor(options) {
    this.#options = options;
    this.#trickle = new Trickle(() => this.#nextJob(), options.mustWait, GAP_MS);
  }

  /** @param {HTMLImageElement} image */
  follow(image) {
    if (this.#options.check) this.#screen.observe(image);
  }

  /** @param {HTMLImageElement} image */
  drop(image) {
    this.#screen.unobserve(image);
    this.#onScreen.delete(image);
  }

  /** @param {HTMLImageElement} image */
  resultFor(image) {
    return this.#results.get(image.src);
  }

  /**
   * A full check's answer, which no fast one replaces.
   * @param {string} address
   * @param {ImageResult["answer"]} answer
   */
  settle(address, answer) {
    this.#keep(address, { answer, renewAt: Infinity });
  }

  wake() {
    if (this.#onScreen.size) this.#trickle.wake();
  }

  stop() {
    this.#screen.disconnect();
    this.#trickle.stop();
  }

  /** @param {IntersectionObserverEntry[]} entries */
  #moved(entries) {
    for (const { target, isIntersecting } of entries) {
      this.#onScreen[isIntersecting && target.isConnected ? "add" : "delete"](/** @type {HTMLImageElement} */ (target));
    }
    this.wake();
  }

  #nextJob() {
    const image = this.#onScreen.values().find((candidate) => {
      const result = this.resultFor(candidate);
      return !result || (result.revision !== this.#options.revision() && performance.now() > result.renewAt);
    });
    return image && (() => this.#check(image));
  }

  /** @param {HTMLImageElement} image */
  async #check(image) {
    const address = image.src; // The site may reuse the element meanwhile.
    const outcome = await Promise.resolve(this.#options.check?.(image)).then(
      (answer) => ({ answer: answer ?? null }),
      (error) => {
        if (BUSY.includes(error.status)) throw error;
        return { answer: this.#results.get(address)?.answer ?? null, trouble: error.message };
      },
    );
    if (this.#results.get(address)?.renewAt === Infinity) return;
    this.#keep(address, { ...outcome, renewAt: performance.now() + RENEW_MS });
  }

  /**
   * @param {string} address
   * @param {Omit<ImageResult, "revision">} result
   */
  #keep(address, result) {
    this.#results.set(address, { ...result, revision: this.#options.revision() });
    this.#options.deliver(address);
  }
}
