// Builds DOM without markup strings or inline styles: text stays text, under any content security policy.

const PRIVATE_EVENTS = "click auxclick pointerdown pointerup mousedown mouseup keydown keypress keyup".split(" ");
/** @type {Map<string, CSSStyleSheet>} */
const sheets = new Map();

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {(Node | string | null | undefined | false)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  for (const child of children) if (child) created.append(child);
  return created;
}

/**
 * @param {URL} url
 * @param {string} words
 */
export function link(url, words) {
  return element("a", { href: url.href, target: "_blank", rel: "noopener noreferrer" }, words);
}

/**
 * Give a host a shadow root with these styles, and keep its events from the site, where a whole post is clickable
 * and single keys are shortcuts.
 * @param {HTMLElement} host
 * @param {string} css
 */
export function isolate(host, css) {
  const root = host.attachShadow({ mode: "open" });
  try {
    root.adoptedStyleSheets = [sheetFor(css)];
  } catch {
    // Older Firefox lets no content script adopt a sheet, but exempts its <style> from the page's policy.
    root.append(element("style", {}, css));
  }
  for (const type of PRIVATE_EVENTS) host.addEventListener(type, keepFromSite);
  return root;
}

/** @param {Event} event */
function keepFromSite(event) {
  if (!(event instanceof KeyboardEvent) || ["Enter", " ", "Tab"].includes(event.key)) event.stopPropagation();
}

/** @param {string} css */
function sheetFor(css) {
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  return sheet;
}
