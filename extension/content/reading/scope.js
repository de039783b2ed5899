/**
 * Queries within a post that leave out parts of it. A quoted post sits inside its quoter,
 * so a plain query would mix their authors, links and times.
 * @param {Element} root
 * @param {(Element | null | undefined)[]} foreignParts
 */
export function scopeOf(root, ...foreignParts) {
  /** @param {string} selector */
  const all = (selector) =>
    [...root.querySelectorAll(selector)].filter((found) => !foreignParts.some((part) => part?.contains(found)));
  return {
    all,
    first: (/** @type {string} */ selector) => all(selector).at(0),
    images: (/** @type {string} */ selector) => all(selector).filter((found) => found instanceof HTMLImageElement),
  };
}

/** @typedef {ReturnType<typeof scopeOf>} Scope */
