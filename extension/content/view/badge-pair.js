import { Badge, isBadge } from "./badge.js";

/** @import {Level} from "../../api.js" */
/** @import {Answer} from "../answers.js" */
/** @import {Sighting, Spot} from "../sites/adapter.js" */
/** @import {Text} from "../strings.js" */
/** @import {Finding} from "./badge.js" */
/** @import {Look} from "./look.js" */
/** @import {Panel} from "./panel.js" */

const HOSTS = "[data-credlens-post], [data-credlens-comment], [data-credlens-account]";

/** The badges of one sighting: the post's and its author's. */
export class BadgePair {
  /** @type {Map<"post" | "account", Badge>} */
  #badges = new Map();
  #options;

  /** @param {{text: Text, panel: Panel, levels?: Level[]}} options */
  constructor(options) {
    this.#options = options;
  }

  /**
   * @param {Element} element
   * @param {Sighting} sighting
   * @param {Answer} answer
   * @param {Look} look
   */
  show(element, { post, postSpot, account, accountSpot, isComment }, answer, look) {
    for (const host of element.querySelectorAll(HOSTS)) if (!isBadge(host)) host.remove();
    const kind = isComment ? "comment" : "post";
    const { account: ofAccount, post: ofPost, impact } = answer;
    this.#set("account", account && ofAccount && { kind: "account", id: account.id, verdict: ofAccount }, accountSpot, look);
    this.#set("post", post && ofPost && { kind, id: post.id, verdict: ofPost, impact }, postSpot, look);
  }

  remove() {
    for (const badge of this.#badges.values()) badge.remove();
    this.#badges.clear();
  }

  /**
   * @param {"post" | "account"} role
   * @param {Finding | undefined} finding
   * @param {Spot | undefined} spot
   * @param {Look} look
   */
  #set(role, finding, spot, look) {
    const { text, panel, levels } = this.#options;
    if (!finding || !spot || (levels && !levels.includes(finding.verdict.level))) {
      this.#badges.get(role)?.remove();
      this.#badges.delete(role);
      return;
    }
    const badge = this.#badges.get(role) ?? new Badge(text, panel);
    this.#badges.set(role, badge);
    badge.show(finding, spot, look);
  }
}
