// Each level has a shape of its own, so that colour is never the only sign. All are strokes on a 16-unit grid.

const RING = "M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5z";
const PATHS = {
  low: "M8 2l6.5 11.5h-13zM8 6.6v2.9M8 11.5v.01",
  mixed: "M8 1.5l6.5 6.5l-6.5 6.5l-6.5-6.5zM5.5 8h5",
  high: `${RING}M5.2 8.2l2 2l3.6-4`,
  satire: "M2.5 2.5h11v5.5a5.5 6 0 0 1-11 0zM5.8 6v.01M10.2 6v.01M5.6 9a2.6 2.6 0 0 0 4.8 0",
  unknown: "M8 4a4 4 0 1 0 0 8a4 4 0 0 0 0-8z",
  account: "M8 3a2.3 2.3 0 1 0 0 4.6a2.3 2.3 0 0 0 0-4.6zM3.5 13a4.6 3.8 0 0 1 9 0",
  image: "M2.5 3h11v10h-11zM2.5 11l3.5-3.5l3 3l1.5-1.5l3 3M10.5 6v.01",
  impact: "M3.5 13v-3M8 13v-6.5M12.5 13v-10",
  close: "M4 4l8 8M12 4l-8 8",
};
const SVG = "http://www.w3.org/2000/svg";

/** @param {keyof typeof PATHS} name */
export function shape(name) {
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", PATHS[name] ?? PATHS.unknown);
  return svg;
}
