// Long enough that what is merely scrolled past is never asked about.
const DWELL_MS = 300;
const PAUSE_MS = { first: 2000, last: 300_000 };

/**
 * Does work that can wait, one job at a time, and only while the tab is shown and nothing more urgent is under way.
 * It holds no queue to grow: each job is chosen from what is on the page when its turn comes.
 */
export class Trickle {
  #timer = 0;
  #stopped = false;
  #pauseMs = PAUSE_MS.first;
  #nextJob;
  #mustWait;
  #gapMs;

  /**
   * @param {() => (() => Promise<unknown>) | undefined} nextJob A job that throws brings a growing pause.
   * @param {() => boolean} mustWait
   * @param {number} gapMs Between two jobs.
   */
  constructor(nextJob, mustWait, gapMs) {
    this.#nextJob = nextJob;
    this.#mustWait = mustWait;
    this.#gapMs = gapMs;
  }

  /** There may be a new job. */
  wake() {
    if (!this.#timer) this.#stepAfter(DWELL_MS);
  }

  stop() {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  /** @param {number} delayMs */
  #stepAfter(delayMs) {
    if (!this.#stopped) this.#timer = setTimeout(() => this.#step(), delayMs);
  }

  async #step() {
    const job = this.#nextJob();
    if (!job) {
      this.#timer = 0;
      return;
    }
    if (document.hidden || this.#mustWait()) return this.#stepAfter(DWELL_MS);
    try {
      await job();
      this.#pauseMs = PAUSE_MS.first;
      this.#stepAfter(this.#gapMs);
    } catch (error) {
      const { retryAfter = 0 } = /** @type {{retryAfter?: number}} */ (error);
      this.#stepAfter(Math.min(Math.max(this.#gapMs, this.#pauseMs, retryAfter * 1000), PAUSE_MS.last));
      this.#pauseMs *= 2;
    }
  }
}
