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

function followJobs() {
  const live = document.querySelector("#live");
  if (!live) return;
  setTimeout(async () => {
    try {
      const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
      const fresh = page.querySelector("#live");
      // Replacing it would take the keyboard's place away.
      if (fresh && !live.contains(document.activeElement)) live.replaceWith(fresh);
    } catch {
      // The server is restarting; the next round will find it.
    }
    followJobs();
  }, live.hasAttribute("data-busy") ? POLL_MS.busy : POLL_MS.idle);
}

takeImages();
controlErrorLevels();
followJobs();
