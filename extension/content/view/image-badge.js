import { Badge } from "./badge.js";

/** @import {Text} from "../strings.js" */
/** @import {Panel} from "./panel.js" */

const SMALLEST_PX = 32;
// As far up as a site's frame around a picture may be.
const FRAME_DEPTH = 6;

/** @type {WeakMap<Element, HTMLElement>} */
const hosts = new WeakMap();
// It reports once layout is done, so measuring there forces none.
const sizes = new ResizeObserver((entries) => {
  const places = entries.flatMap(({ target }) => {
    const host = hosts.get(target);
    return host ? [{ host, origin: host.getBoundingClientRect(), corner: shownPart(target) }] : [];
  });
  for (const { host, origin, corner } of places) {
    host.toggleAttribute("data-cramped", Math.min(corner.width, corner.height) < SMALLEST_PX);
    host.style.setProperty("--credlens-x", `${corner.x - origin.x}px`);
    host.style.setProperty("--credlens-y", `${corner.y - origin.y}px`);
    host.style.setProperty("--credlens-room", `${corner.width}px`);
  }
});

/** A badge over an image's top left corner. Its host takes no room, and none of the site's elements is restyled. */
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
    sizes.observe(image);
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
