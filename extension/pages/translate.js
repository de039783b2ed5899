export const text = chrome.i18n.getMessage;

/** Fill each `data-text` element of the page from `_locales`. */
export function translatePage() {
  document.documentElement.lang = text("language");
  for (const element of document.querySelectorAll("[data-text]")) {
    element.textContent = text(element.getAttribute("data-text") ?? "");
  }
}
