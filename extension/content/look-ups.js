import { Recent } from "./recent.js";
import { Trickle } from "./trickle.js";

/** @import {LookUpAnswer, Verdict} from "../api.js" */

// Mastodon allows 300 requests in five minutes, and a look-up takes two or three.
const GAP_MS = 3000;
const FRESH_MS = 600_000;
const REMEMBERED = 2000;
const ABOUT_THE_ACCOUNT = [400, 404, 422];

/** Has the server read accounts' public posts from their platform. */
export class LookUps {
  /** @type {Recent<{found: Promise<string>, freshUntil: number}>} */
  #asked = new Recent(REMEMBERED);
  #ask;
  #deliver;
  #unasked;

  /**
   * @param {object} options
   * @param {(id: string) => Promise<LookUpAnswer>} options.ask
   * @param {(id: string, verdict: Verdict) => void} options.deliver
   * @param {() => string[]} options.wanted The accounts to look up without being asked.
   * @param {() => boolean} options.mustWait
   */
  constructor({ ask, deliver, wanted, mustWait }) {
    this.#ask = ask;
    this.#deliver = deliver;
    const nextJob = () => {
      const id = wanted().find((candidate) => !this.#asked.has(candidate));
      return id === undefined ? undefined : () => this.#lookUpUnasked(id);
    };
    this.#unasked = new Trickle(nextJob, mustWait, GAP_MS);
  }

  /**
   * @param {string} id
   * @returns {Promise<string>} What was found, in a sentence.
   */
  lookUp(id) {
    const known = this.#asked.get(id);
    if (known && performance.now() < known.freshUntil) return known.found;
    const found = this.#ask(id).then((answer) => {
      this.#deliver(id, answer.verdict);
      return answer.found;
    });
    const entry = { found, freshUntil: performance.now() + FRESH_MS };
    found.catch(() => (entry.freshUntil = 0)); // Opening the panel again tries again.
    this.#asked.set(id, entry);
    return found;
  }

  wake() {
    this.#unasked.wake();
  }

  stop() {
    this.#unasked.stop();
  }

  /** @param {string} id */
  #lookUpUnasked(id) {
    return this.lookUp(id).catch((error) => {
      if (!ABOUT_THE_ACCOUNT.includes(error.status)) throw error;
    });
  }
}
