import { webUrl } from "../content/reading/links.js";
import { element } from "../content/view/elements.js";
import { DEFAULTS, isLoopback, learnsFromFeed, loadSettings, permissionFor, saveSettings } from "../settings.js";
import { byId } from "./by-id.js";
import { showKept } from "./kept.js";
import { sampleOf } from "./samples.js";
import { showServerStatus } from "./server-status.js";
import { text, translatePage } from "./translate.js";

const address = byId("address", HTMLInputElement);
const token = byId("token", HTMLInputElement);
const remember = byId("remember", HTMLInputElement);
const imageBadges = byId("image-badges", HTMLInputElement);
const remark = byId("remark", HTMLElement);
const settings = await loadSettings("serverUrl", "token", "remember", "levels", "lookUps", "imageBadges");

translatePage();
showServerStatus();
showKept();
address.value = settings.serverUrl;
token.value = settings.token;
remember.checked = learnsFromFeed(settings);
remember.addEventListener("change", () => change({ remember: remember.checked }));
imageBadges.checked = settings.imageBadges;
imageBadges.addEventListener("change", () => change({ imageBadges: imageBadges.checked }));
byId("server", HTMLFormElement).addEventListener("submit", saveServer);

const levelBoxes = DEFAULTS.levels.map((level) => {
  const box = element("input", { type: "checkbox", value: level });
  box.checked = settings.levels.includes(level);
  box.addEventListener("change", () => change({ levels: DEFAULTS.levels.filter((_, at) => levelBoxes[at].checked) }));
  byId("levels", HTMLElement).append(element("label", { class: "level" }, box, ...sampleOf(level)));
  return box;
});

for (const lookUps of /** @type {const} */ (["off", "opening", "automatic"])) {
  const choice = element("input", { type: "radio", name: "look-ups" });
  choice.checked = settings.lookUps === lookUps;
  choice.addEventListener("change", () => change({ lookUps }));
  byId("look-ups", HTMLElement).append(element("label", { class: "level" }, choice, text(`lookUps_${lookUps}`)));
}

/** @param {Partial<typeof settings>} changes */
function change(changes) {
  Object.assign(settings, changes);
  return saveSettings(changes);
}

/** @param {SubmitEvent} event */
async function saveServer(event) {
  event.preventDefault();
  const serverUrl = serverUrlFrom(address.value.trim() || DEFAULTS.serverUrl);
  const newToken = token.value.trim();
  if (!serverUrl) return say("addressInvalid");
  if (!/^[!-~]*$/.test(newToken)) return say("tokenInvalid");
  // The first await, as Firefox prompts only straight from the click.
  if (!(await chrome.permissions.request(permissionFor(serverUrl)).catch(() => false))) return say("addressNotAllowed");

  // Agreeing that one server may keep the feed is not agreeing that the next one may.
  const moved = serverUrl !== settings.serverUrl;
  await change({ serverUrl, token: newToken, remember: moved && settings.remember ? null : settings.remember });
  address.value = serverUrl;
  remember.checked = learnsFromFeed(settings);
  say(serverUrl.startsWith("http:") && !isLoopback(serverUrl) ? "savedUnencrypted" : "saved");
  return Promise.all([showServerStatus(), showKept()]);
}

/** @param {string} typed With or without a scheme, which is https unless the server is on this machine. */
function serverUrlFrom(typed) {
  const plain = typed.includes("://") ? null : webUrl(`http://${typed}`);
  const url = plain ? webUrl(isLoopback(plain.href) ? plain.href : `https://${typed}`) : webUrl(typed);
  if (!url || url.username || url.password || /[%*]/.test(url.hostname)) return null;
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** @param {string} key */
function say(key) {
  remark.textContent = text(key);
  remark.classList.toggle("warning", key !== "saved");
}
