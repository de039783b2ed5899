import { element } from "../content/view/elements.js";
import { DEFAULTS, loadSettings } from "../settings.js";
import { byId } from "./by-id.js";
import { sampleOf } from "./samples.js";
import { showServerStatus } from "./server-status.js";
import { translatePage } from "./translate.js";

const RECHECK_MS = 3000;

translatePage();
byId("levels", HTMLElement).append(
  ...DEFAULTS.levels.map((level) => element("div", { class: "level" }, ...sampleOf(level))),
);

async function check() {
  if (document.hidden) return;
  byId("demo", HTMLAnchorElement).href = `${(await loadSettings("serverUrl")).serverUrl}/demo`;
  await showServerStatus();
}

// The reader is probably starting the server right now.
check();
setInterval(check, RECHECK_MS);
