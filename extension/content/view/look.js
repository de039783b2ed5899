// A site's theme is its own setting, not the system's, so it is read from what the site has painted.

/** @typedef {{theme: "light" | "dark", font: string, size: string}} Look */

const LARGEST_PX = 13;
// Sites repaint a moment after they flip the switch on <html>, some with a transition.
const REPAINT_MS = [0, 600];

/**
 * How a badge beside each of these elements should look.
 * @param {Element[]} neighbours
 * @returns {Look[]}
 */
export function readLooks(neighbours) {
  /** @type {Map<Element, number | null>} */
  const backdrops = new Map();
  /**
   * @param {Element | null} element
   * @returns {number | null}
   */
  function backdropOf(element) {
    if (!element) return null;
    if (!backdrops.has(element)) {
      backdrops.set(
        element,
        brightness(getComputedStyle(element).backgroundColor) ?? backdropOf(element.parentElement),
      );
    }
    return backdrops.get(element) ?? null;
  }

  return neighbours.map((neighbour) => {
    const { color, fontFamily, fontSize } = getComputedStyle(neighbour);
    // Where nothing is painted behind it, light text means a dark page.
    const backdrop = backdropOf(neighbour) ?? 1 - (brightness(color) ?? 0);
    return {
      theme: backdrop < 0.45 ? "dark" : "light",
      font: fontFamily || "system-ui",
      size: `${Math.min(parseFloat(fontSize) || LARGEST_PX, LARGEST_PX)}px`,
    };
  });
}

/**
 * @param {string} colour As computed.
 * @returns {number | null} From 0 to 1, or null if the colour is mostly transparent.
 */
function brightness(colour) {
  const [first, second, third, alpha = 1] = colour.match(/(?<![a-z\d])[\d.]+/g)?.map(Number) ?? [0, 0, 0, 0];
  if (alpha < 0.5) return null;
  if (/^(ok)?l(ab|ch)/.test(colour)) return colour.startsWith("ok") ? first : first / 100;
  return (0.299 * first + 0.587 * second + 0.114 * third) / (colour.startsWith("rgb") ? 255 : 1);
}

/**
 * @param {HTMLElement} host
 * @param {Look} look
 */
export function applyLook(host, { theme, font, size }) {
  host.dataset.theme = theme;
  host.style.setProperty("--credlens-font", font);
  host.style.setProperty("--credlens-size", size);
}

/**
 * @param {() => void} listener Called when the theme may have changed.
 * @returns {() => void} Stops watching.
 */
export function watchTheme(listener) {
  /** @type {number[]} */
  let timers = [];
  function changed() {
    timers.forEach(clearTimeout);
    timers = REPAINT_MS.map((delay) => setTimeout(listener, delay));
  }
  const system = matchMedia("(prefers-color-scheme: dark)");
  const observer = new MutationObserver(changed);
  for (const root of [document.documentElement, document.body]) observer.observe(root, { attributes: true });
  system.addEventListener("change", changed);
  return () => {
    observer.disconnect();
    system.removeEventListener("change", changed);
    timers.forEach(clearTimeout);
  };
}
