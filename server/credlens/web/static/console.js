// What the console's pages do beyond plain forms. Each part acts only where its elements exist.

const POLL_MS = { busy: 1000, idle: 10_000 };

function takeImages() {
  const form = /** @type {HTMLFormElement | null} */ (document.querySelector("#image-form"));
  const input = /** @type {HTMLInputElement} */ (form?.elements.namedItem("image"));
  if (!form) return;
  /**
   * @param {Event} event
   * @param {DataTransfer | null} transfer
   */
  function check(event, transfer) {
    const isForAnotherField = event.target instanceof HTMLInputElement && event.target.name === "files";
    if (!transfer?.files.length || isForAnotherField) return;
    event.preventDefault();
    input.files = transfer.files;
    form?.requestSubmit();
  }
  document.addEventListener("paste", (event) => check(event, event.clipboardData));
  document.addEventListener("drop", (event) => check(event, event.dataTransfer));
  document.addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  form.addEventListener("submit", () => document.body.classList.add("waiting"));
  addEventListener("pageshow", () => document.body.classList.remove("waiting"));
}

function controlErrorLevels() {
  const ela = /** @type {HTMLImageElement | null} */ (document.querySelector("#ela"));
  if (!ela) return;
  const slider = /** @type {HTMLInputElement} */ (document.querySelector("#ela-slider"));
  const quality = /** @type {HTMLSelectElement} */ (document.querySelector("#ela-quality"));
  slider.addEventListener("input", () => (ela.style.clipPath = `inset(0 ${100 - slider.valueAsNumber}% 0 0)`));
  quality.addEventListener("change", () => (ela.src = ela.src.replace(/\d+$/, quality.value)));
}

/** @type {ReturnType<typeof setTimeout> | undefined} */
let nextPoll;

/** @param {Response} reply */
async function showJobs(reply) {
  const page = new DOMParser().parseFromString(await reply.text(), "text/html");
  const [live, fresh] = [document.querySelector("#live"), page.querySelector("#live")];
  // Replacing it would take the keyboard's place away.
  if (fresh && !live?.contains(document.activeElement)) live?.replaceWith(fresh);
  return Boolean(fresh);
}

function followJobs() {
  const live = document.querySelector("#live");
  if (!live) return;
  clearTimeout(nextPoll);
  nextPoll = setTimeout(async () => {
    try {
      await showJobs(await fetch(location.href));
    } catch {
      // The server is restarting; the next round will find it.
    }
    followJobs();
  }, live.hasAttribute("data-busy") ? POLL_MS.busy : POLL_MS.idle);
}

/** The server keeps no file after a preview, so the page stays, with its files still chosen for the import. */
function previewInPlace() {
  const form = /** @type {HTMLFormElement | null} */ (document.querySelector("#upload"));
  form?.addEventListener("submit", async (event) => {
    const button = /** @type {HTMLButtonElement | null} */ (event.submitter);
    if (button?.name !== "preview") return;
    event.preventDefault();
    const body = new FormData(form, button);
    button.disabled = true;
    const isShown = await fetch(form.action, { method: "POST", body }).then(showJobs).catch(() => false);
    button.disabled = false;
    followJobs();
    if (isShown) return;
    // Sent again as a plain form, a refusal gets its own page.
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "preview" }));
    form.submit();
    form.lastElementChild?.remove();
  });
}

takeImages();
controlErrorLevels();
followJobs();
previewInPlace();
