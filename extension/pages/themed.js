import { element, isolate } from "../content/view/elements.js";
import { applyLook, readLooks, watchTheme } from "../content/view/look.js";

/**
 * Part of a badge or a panel, in its own styles and this page's theme.
 * @param {HTMLElement} content
 * @param {string} css
 */
export function themed(content, css) {
  const host = element("span");
  isolate(host, css).append(content);
  const restyle = () => applyLook(host, readLooks([document.body])[0]);
  restyle();
  watchTheme(restyle);
  return host;
}
