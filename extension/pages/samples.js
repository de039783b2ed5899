import { element, isolate } from "../content/view/elements.js";
import { applyLook, readLooks, watchTheme } from "../content/view/look.js";
import { shape } from "../content/view/shapes.js";
import { BADGE_STYLE } from "../content/view/styles.js";
import { text } from "./translate.js";

/** @import {Level} from "../api.js" */

/**
 * A level's name in its badge's shape and colours, then what it means.
 * @param {Level} level
 */
export function sampleOf(level) {
  const host = element("span");
  const chip = element("span", { class: `chip sample ${level}` }, shape(level), text(`level_${level}`));
  isolate(host, BADGE_STYLE).append(chip);
  const restyle = () => applyLook(host, readLooks([document.body])[0]);
  restyle();
  watchTheme(restyle);
  return [element("span", { class: "sample" }, host), element("span", {}, text(`meaning_${level}`))];
}
