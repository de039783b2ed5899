import { Badge, isBadge } from "./badge.js";
import { ImageBadge } from "./image-badge.js";

/** @import {Level} from "../../api.js" */
/** @import {Answer} from "../answers.js" */
/** @import {Question} from "../question.js" */
/** @import {Sighting, Spot} from "../sites/adapter.js" */
/** @import {Text} from "../strings.js" */
/** @import {Finding} from "./badge.js" */
/** @import {Look} from "./look.js" */
/** @import {Panel} from "./panel.js" */

const HOSTS = "span[data-credlens]";

/** The badges of one sighting: the post's, its author's and its images'. */
export class BadgeSet {
  /** @type {Map<"post" | "account" | HTMLImageElement, Badge>} */
  #badges = new Map();
  #options;

  /**
   * @param {object} options
   * @param {Text} options.text
   * @param {Panel} options.panel
   * @param {Level[]} [options.levels]
   * @param {(image: HTMLImageElement) => Finding | undefined} options.findingOf
   */
  constructor(options) {
    this.#options = options;
  }

  /**
   * @param {Element} element
   * @param {{sighting: Sighting, question: Question, answer: Answer}} item
   * @param {Look} look
   */
  show(element, { sighting, question: { post }, answer }, look) {
    for (const host of element.querySelectorAll(HOSTS)) if (!isBadge(host)) host.remove();
    const { postSpot, account, accountSpot, isComment, images = [] } = sighting;
    const kind = isComment ? "comment" : "post";
    const { account: ofAccount, post: ofPost, impact } = answer;
    this.#set(
      "account",
      account && ofAccount && { kind: "account", id: account.id, verdict: ofAccount },
      accountSpot,
      look,
    );
    this.#set("post", post && ofPost && { kind, id: post.id, verdict: ofPost, impact, post }, postSpot, look);
    for (const key of this.#badges.keys()) if (typeof key !== "string" && !images.includes(key)) this.#drop(key);
    for (const image of images)
      this.#set(image, this.#options.findingOf(image), sighting.imageSpot?.(image) ?? { after: image }, look);
  }

  remove() {
    for (const key of this.#badges.keys()) this.#drop(key);
  }

  /**
   * @param {"post" | "account" | HTMLImageElement} key
   * @param {Finding | undefined} finding
   * @param {Spot | undefined} spot
   * @param {Look} look
   */
  #set(key, finding, spot, look) {
    const { text, panel, levels } = this.#options;
    if (!finding || !spot || (levels && !levels.includes(finding.verdict.level))) return this.#drop(key);
    const badge =
      this.#badges.get(key) ?? (typeof key === "string" ? new Badge(text, panel) : new ImageBadge(text, panel, key));
    this.#badges.set(key, badge);
    badge.show(finding, spot, look);
  }

  /** @param {"post" | "account" | HTMLImageElement} key */
  #drop(key) {
    this.#badges.get(key)?.remove();
    this.#badges.delete(key);
  }
}
