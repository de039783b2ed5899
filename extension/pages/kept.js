// The options page's account of what the server has kept from the feed, and the way to have it forgotten.

import { send } from "../messages.js";
import { loadSettings } from "../settings.js";
import { byId } from "./by-id.js";
import { text } from "./translate.js";

const summary = byId("kept-summary", HTMLElement);
const forget = byId("forget", HTMLButtonElement);

forget.addEventListener("click", async () => {
  if (!confirm(text("forgetAllQuestion"))) return;
  summary.textContent = text("forgetting");
  await send("forget", null).then(showKept, (error) => (summary.textContent = error.message));
});

export async function showKept() {
  const { serverUrl } = await loadSettings("serverUrl");
  byId("kept-link", HTMLAnchorElement).href = `${serverUrl}/observed`;
  const [status, observed] = await Promise.all([
    send("status", null).catch(() => null),
    send("observed", null).catch(() => null),
  ]);
  byId("not-learning", HTMLElement).hidden = status?.learns !== false;
  byId("no-look-ups", HTMLElement).hidden = status?.lookups !== false;
  byId("kept", HTMLElement).hidden = !observed;
  if (!observed) return;
  const { accounts, days } = observed;
  const figures = [accounts.length, accounts.reduce((sum, { posts }) => sum + posts, 0), days];
  summary.textContent = text(
    accounts.length ? "keptSummary" : "keptNothing",
    figures.map((figure) => figure.toLocaleString()),
  );
  forget.disabled = !accounts.length;
}
