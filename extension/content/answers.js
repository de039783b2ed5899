import { firstBatch } from "./question.js";
import { Recent } from "./recent.js";

/** @import {AnnotateReply, AnnotateRequest, Impact, Verdict} from "../api.js" */
/** @import {Question} from "./question.js" */

/**
 * @typedef {(request: AnnotateRequest, about: {renewal: boolean}) => Promise<AnnotateReply>} Annotate
 * A renewal repeats questions that were answered under an earlier revision.
 * An error that it throws may carry the HTTP `status`, and `retryAfter` in seconds.
 *
 * @typedef {{revision: string, post?: Verdict, account?: Verdict, impact?: Impact | null}} Answer
 */

const GATHER_MS = 30;
const RETRY_MS = { first: 1000, last: 8000, longestAskedFor: 300_000 };
// A server that learns from the feed changes revision often; badges need not follow every step.
const RENEW_MS = 2000;
const CACHE_SIZE = 2000;
const BAD_CONTENT = [400, 413, 422];

/**
 * Gets answers in batches, one request at a time, and remembers them.
 * It keeps no queue: each batch is made of what the page holds at that moment, however long the server was away.
 */
export class Answers {
  /** @type {Recent<Answer>} */
  #cache = new Recent(CACHE_SIZE);
  #revision = "";
  #renewAt = 0;
  #retryMs = RETRY_MS.first;
  /** @type {"idle" | "busy" | "stopped"} */
  #state = "idle";
  #timer = 0;
  #renewTimer = 0;
  #platform;
  #annotate;
  #openQuestions;
  #deliver;

  /**
   * @param {string} platform
   * @param {Annotate} annotate
   * @param {() => {unanswered: Question[], outdated: Question[]}} openQuestions
   * @param {(byKey: Map<string, Answer>) => void} deliver
   */
  constructor(platform, annotate, openQuestions, deliver) {
    this.#platform = platform;
    this.#annotate = annotate;
    this.#openQuestions = openQuestions;
    this.#deliver = deliver;
  }

  /**
   * The last answer, even if it is outdated: it is shown until the new one comes.
   * @param {Question} question
   */
  recall(question) {
    return this.#cache.get(question.key);
  }

  get revision() {
    return this.#revision;
  }

  get isBusy() {
    return this.#state === "busy";
  }

  /** @param {string} revision */
  noteRevision(revision) {
    this.#revision = revision;
    this.askSoon();
  }

  askSoon() {
    if (this.#state !== "idle") return;
    this.#state = "busy";
    this.#timer = setTimeout(() => this.#askAll(), GATHER_MS);
  }

  stop() {
    this.#state = "stopped";
    clearTimeout(this.#timer);
    clearTimeout(this.#renewTimer);
  }

  async #askAll() {
    const { batch, renewal } = this.#nextBatch();
    if (!batch.length) {
      this.#state = "idle";
      return;
    }
    let waitMs = 0;
    try {
      await this.#ask(batch, renewal);
      this.#retryMs = RETRY_MS.first;
    } catch (error) {
      const { retryAfter = 0 } = /** @type {{retryAfter?: number}} */ (error);
      waitMs = Math.max(this.#retryMs, Math.min(retryAfter * 1000, RETRY_MS.longestAskedFor));
      this.#retryMs = Math.min(this.#retryMs * 2, RETRY_MS.last);
    }
    if (this.#state !== "stopped") this.#timer = setTimeout(() => this.#askAll(), waitMs);
  }

  #nextBatch() {
    const { unanswered, outdated } = this.#openQuestions();
    if (unanswered.length || !outdated.length) return { batch: firstBatch(unanswered), renewal: false };
    const untilRenewal = this.#renewAt - performance.now();
    if (untilRenewal > 0) {
      clearTimeout(this.#renewTimer);
      this.#renewTimer = setTimeout(() => this.askSoon(), untilRenewal);
      return { batch: [], renewal: true };
    }
    this.#renewAt = performance.now() + RENEW_MS;
    return { batch: firstBatch(outdated), renewal: true };
  }

  /**
   * @param {Question[]} batch
   * @param {boolean} renewal
   */
  async #ask(batch, renewal) {
    if (this.#state === "stopped") return;
    const posts = batch.flatMap(({ post }) => post ?? []);
    const accounts = batch.flatMap(({ account }) => account ?? []);
    let reply;
    try {
      reply = await this.#annotate({ platform: this.#platform, posts, accounts }, { renewal });
    } catch (error) {
      if (!BAD_CONTENT.includes(/** @type {{status: number}} */ (error).status)) throw error;
      await this.#isolateRefusal(batch, renewal);
      return;
    }
    const { revision } = reply;
    /** @type {Answer[]} */
    const answers = [
      ...reply.posts.map(({ verdict, account, impact }) => ({
        revision,
        post: verdict,
        account: account?.verdict,
        impact,
      })),
      ...reply.accounts.map(({ verdict }) => ({ revision, account: verdict })),
    ];
    if (answers.length !== batch.length) throw new Error("The reply does not match the request.");
    this.#revision = revision;
    const inReplyOrder = [...batch.filter(({ post }) => post), ...batch.filter(({ account }) => account)];
    this.#keep(new Map(inReplyOrder.map(({ key }, index) => [key, answers[index]])));
  }

  /**
   * Halve a refused batch until the one at fault is alone. That one goes without a badge.
   * @param {Question[]} batch
   * @param {boolean} renewal
   */
  async #isolateRefusal(batch, renewal) {
    if (batch.length === 1) {
      this.#keep(new Map([[batch[0].key, { revision: this.#revision }]]));
      return;
    }
    const half = batch.length >> 1;
    await this.#ask(batch.slice(0, half), renewal);
    await this.#ask(batch.slice(half), renewal);
  }

  /** @param {Map<string, Answer>} byKey */
  #keep(byKey) {
    for (const [key, answer] of byKey) this.#cache.set(key, answer);
    this.#deliver(byKey);
  }
}
