const BLOCKS = new Set(["P", "BR", "LI", "BLOCKQUOTE"]);

/**
 * An element's words, with emoji pictures as their `alt` and breaks kept. Unlike innerText, it needs no layout.
 * @param {Element | null | undefined} element
 */
export function textOf(element) {
  if (!element) return "";
  let text = "";
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (!(node instanceof Element)) text += node.nodeValue;
    else if (node.tagName === "IMG") text += node.getAttribute("alt") ?? "";
    else if (BLOCKS.has(node.tagName)) text += "\n";
  }
  return text
    .replace(/[\u202a-\u202e]/g, "") // Bluesky wraps names in direction marks.
    .replace(/\s+/g, (space) => (space.includes("\n") ? "\n" : " "))
    .trim();
}
