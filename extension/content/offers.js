// Decides what the reader can do from a badge's panel.

/** @import {ImageChecks} from "./image-checks.js" */
/** @import {LookUps} from "./look-ups.js" */
/** @import {Services} from "./services.js" */
/** @import {Text} from "./strings.js" */
/** @import {Offers} from "./view/actions.js" */
/** @import {Finding} from "./view/badge.js" */

/**
 * @typedef {object} Means
 * @property {string} platform
 * @property {Services} services
 * @property {Text} text
 * @property {LookUps} [lookUps]
 * @property {ImageChecks} imageChecks
 */

/**
 * @param {() => Finding} current The verdict can change while the panel is open.
 * @param {Means} means
 * @returns {Offers}
 */
export function offersFor(current, means) {
  const { kind, id, image, post } = current();
  const { report, submitImage } = means.services;
  /** @param {string} note */
  async function complain(note) {
    const { level } = current().verdict;
    // Whoever reads the report has to see the image, and only a full check stores it.
    const stored = image && (await submitImage?.(image));
    const subject = kind === "comment" ? "post" : kind;
    return report?.({
      subject,
      platform: means.platform,
      id: stored?.id ?? id,
      level,
      text: post?.text,
      note: note || undefined,
    });
  }
  const own = image ? imageOffers(image, means) : post ? postOffers(post, means) : accountOffers(id, means);
  return { ...own, report: report && complain };
}

/**
 * @param {NonNullable<Finding["post"]>} post
 * @param {Means} means
 * @returns {Offers}
 */
function postOffers({ text: words, urls }, { services: { checkText }, text }) {
  if (!checkText || !words) return {};
  const run = () => checkText({ text: words, urls }).then(() => "");
  return { button: { label: text("searchNews"), hint: text("searchHint"), pending: "", run } };
}

/**
 * @param {string} id
 * @param {Means} means
 * @returns {Offers}
 */
function accountOffers(id, { services: { forget }, lookUps, text }) {
  return {
    opening: lookUps && { pending: text("lookingUp"), run: () => lookUps.lookUp(id) },
    button: forget && {
      label: text("forgetAccount"),
      hint: text("forgetAccountHint"),
      pending: text("forgetting"),
      run: async () => text((await forget(id)).accounts ? "forgotAccount" : "nothingKept"),
    },
  };
}

/**
 * @param {HTMLImageElement} image
 * @param {Means} means
 * @returns {Offers}
 */
function imageOffers(image, { services: { openImageReport }, imageChecks, text }) {
  const address = image.src;
  async function run() {
    const answer = await openImageReport?.(image);
    if (answer) imageChecks.settle(address, answer);
    return "";
  }
  return {
    button: openImageReport && {
      label: text("openReport"),
      hint: text("openReportHint"),
      pending: text("checkingImage"),
      run,
    },
  };
}
