import { element } from "../content/view/elements.js";
import { send } from "../messages.js";
import { loadSettings } from "../settings.js";
import { byId } from "./by-id.js";
import { text } from "./translate.js";

let latestCheck = 0;

/** Ask the server how it is, and say so in the page's `#status`. */
export async function showServerStatus() {
  const check = ++latestCheck;
  const { serverUrl } = await loadSettings("serverUrl");
  const { state, lines, notes } = await send("status", null).then(
    ({ version, notes }) => ({ state: "up", lines: [text("serverAt", [new URL(serverUrl).host, version])], notes }),
    (error) => ({ state: "down", lines: [String(error.message)], notes: [] }),
  );
  const box = byId("status", HTMLElement);
  const content = [
    element("strong", {}, text(state === "up" ? "connected" : "notConnected")),
    ...lines.map((line) => element("p", {}, line)),
    ...(notes ?? []).map((note) => element("p", { class: "note" }, note)),
  ];
  // Rewriting the same words would make a screen reader repeat them.
  if (check !== latestCheck || box.textContent === content.map((part) => part.textContent).join("")) return;
  box.dataset.state = state;
  box.replaceChildren(...content);
}
