import { Badge } from "./badge.js";

/** @import {Text} from "../strings.js" */
/** @import {Panel} from "./panel.js" */

const SMALLEST_PX = 32;
const NARROWEST_WORDED_PX = 140;
const INSET_PX = 6;
// As far up as a site's frame around a picture may be.
const FRAME_DEPTH = 6;

/** @type {WeakMap<Element, HTMLElement>} */
const hosts = new WeakMap();
// It reports once layout is done, and for all images at once.
const sizes = new ResizeObserver((entries) => {
  const places = entries.flatMap(({ target }) => {
    const host = hosts.get(target);
    return host ? [{ host, shown: shownPart(target) }] : [];
  });
  for (const { host, shown } of places) {
    host.toggleAttribute("data-cramped", Math.min(shown.width, shown.height) < SMALLEST_PX);
    host.toggleAttribute("data-narrow", shown.width < NARROWEST_WORDED_PX);
    host.style.setProperty("--credlens-room", `${shown.width - 2 * INSET_PX}px`);
    host.style.translate = "";
  }
  const origins = places.map(({ host }) => host.getBoundingClientRect());
  places.forEach(({ host, shown }, at) => {
    host.style.translate = `${shown.x + INSET_PX - origins[at].x}px ${shown.y + INSET_PX - origins[at].y}px`;
  });
});

/** A badge over an image's top left corner. It takes no room, and none of the site's elements is restyled. */
export class ImageBadge extends Badge {
  #image;

  /**
   * @param {Text} text
   * @param {Panel} panel
   * @param {HTMLImageElement} image
   */
  constructor(text, panel, image) {
    super(text, panel);
    this.#image = image;
    if (image.slot) this.host.slot = image.slot;
    hosts.set(image, this.host);
  }

  /** @type {Badge["show"]} */
  show(finding, spot, look) {
    const layout = () => `${this.host.isConnected} ${this.button.textContent}`;
    const before = layout();
    super.show(finding, spot, look);
    if (layout() === before) return;
    sizes.unobserve(this.#image);
    sizes.observe(this.#image); // Observing anew brings a first report.
  }

  remove() {
    sizes.unobserve(this.#image);
    super.remove();
  }
}

/**
 * Sites crop a picture by letting it overflow a frame.
 * @param {Element} image
 */
function shownPart(image) {
  let { left, top, right, bottom } = image.getBoundingClientRect();
  let frame = image.parentElement;
  for (let depth = 0; depth < FRAME_DEPTH && frame && frame !== document.body; depth++, frame = frame.parentElement) {
    if (!/hidden|clip/.test(getComputedStyle(frame).overflowY)) continue;
    const edge = frame.getBoundingClientRect();
    // A carousel's later slides lie wholly outside, and slide in without a change of size.
    if (edge.right <= left || edge.left >= right) break;
    [left, top] = [Math.max(left, edge.left), Math.max(top, edge.top)];
    [right, bottom] = [Math.min(right, edge.right), Math.min(bottom, edge.bottom)];
  }
  return new DOMRect(left, top, right - left, bottom - top);
}
