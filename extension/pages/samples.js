import { element } from "../content/view/elements.js";
import { shape } from "../content/view/shapes.js";
import { BADGE_STYLE } from "../content/view/styles.js";
import { themed } from "./themed.js";
import { text } from "./translate.js";

/** @import {Level} from "../api.js" */

/**
 * A level's name in its badge's shape and colours, then what it means.
 * @param {Level} level
 */
export function sampleOf(level) {
  const chip = element("span", { class: `chip sample ${level}` }, shape(level), text(`level_${level}`));
  return [
    element("span", { class: "sample" }, themed(chip, BADGE_STYLE)),
    element("span", {}, text(`meaning_${level}`)),
  ];
}
