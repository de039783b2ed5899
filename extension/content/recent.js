/**
 * A map that keeps only the entries that were set last.
 * @template Value
 * @extends {Map<string, Value>}
 */
export class Recent extends Map {
  #most;

  /** @param {number} most */
  constructor(most) {
    super();
    this.#most = most;
  }

  /**
   * @param {string} key
   * @param {Value} value
   */
  set(key, value) {
    this.delete(key);
    if (this.size >= this.#most) this.delete(this.keys().next().value ?? "");
    return super.set(key, value);
  }
}
