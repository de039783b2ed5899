/**
 * Queries within a post that leave out parts of it. A quoted post sits inside its quoter,
 * so a plain query would mix their authors, links and times.
 * @param {Element} root
 * @param {(Element | null | undefined)[]} foreignParts
 */
export function scopeOf(root, ...foreignParts) {
  /** @param {Element} found */
  const isOwn = (found) => !foreignParts.some((part) => part?.contains(found));
  /** @param {string} selector */
  const all = (selector) => [...root.querySelectorAll(selector)].filter(isOwn);
  return {
    all,
    /** @param {string} selector */
    first(selector) {
      const found = root.querySelector(selector) ?? undefined;
      return !found || isOwn(found) ? found : all(selector).at(0);
    },
    /** @param {string} selector */
    images: (selector) => all(selector).filter((found) => found instanceof HTMLImageElement),
  };
}

/** @typedef {ReturnType<typeof scopeOf>} Scope */
