// The part of a panel where the reader acts. It is built once, so a new verdict never wipes a half-written note.

import { element } from "./elements.js";

/** @import {Text} from "../strings.js" */

/**
 * @typedef {{pending: string, run: () => Promise<string>}} Task It is announced by `pending`, and then by its result.
 *
 * @typedef {object} Offers
 * @property {Task} [opening] Starts by itself.
 * @property {Task & {label: string, hint: string}} [button]
 * @property {(note: string) => Promise<unknown>} [report]
 */

const LONGEST_NOTE = 1000;

/**
 * @param {Offers} offers
 * @param {Text} text
 */
export function actionsFor({ opening, button, report }, text) {
  const status = element("p", { role: "status" });
  const row = element("div", { class: "row" });
  const box = element("div", { class: "actions" }, status, row);

  /**
   * @param {Task} task
   * @param {string} [failureTone]
   */
  async function perform({ pending, run }, failureTone = "low") {
    status.className = "";
    status.textContent = pending;
    try {
      status.textContent = await run();
      return true;
    } catch (error) {
      status.className = failureTone;
      status.textContent = /** @type {Error} */ (error).message;
      return false;
    }
  }

  if (opening) perform(opening, ""); // In red, its failure would read as a mark against the account.
  if (button) row.append(control(button.label, () => perform(button), { title: button.hint }));
  if (!report) return box;

  const note = element("textarea", { rows: "2", maxlength: `${LONGEST_NOTE}` });
  const submit = async () => {
    const run = () => report(note.value.trim().toWellFormed()).then(() => text("reportSent"));
    if (!(await perform({ pending: text("sending"), run }))) return;
    note.value = "";
    showForm(false);
  };
  const form = element(
    "div",
    { class: "report", hidden: "" },
    element("label", {}, text("reportQuestion"), note),
    element(
      "div",
      { class: "row" },
      control(text("send"), submit, { class: "main" }),
      element("small", {}, text("reportHint")),
    ),
  );
  const opener = control(text("looksWrong"), () => showForm(Boolean(form.hidden)), { "aria-expanded": "false" });
  /** @param {boolean} shown */
  function showForm(shown) {
    form.hidden = !shown;
    opener.setAttribute("aria-expanded", `${shown}`);
    (shown ? note : opener).focus();
  }
  row.append(opener);
  box.append(form);
  return box;
}

/**
 * @param {string} label
 * @param {() => unknown} act
 * @param {Record<string, string>} attributes
 */
function control(label, act, attributes) {
  const button = element("button", { type: "button", ...attributes }, label);
  button.addEventListener("click", async ({ isTrusted }) => {
    // The site's own scripts can reach this button, and must not act in the reader's name.
    if (!isTrusted || button.ariaDisabled) return;
    button.ariaDisabled = "true"; // Not `disabled`, which would drop the focus.
    await act();
    button.ariaDisabled = null;
  });
  return button;
}
