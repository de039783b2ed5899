import { bluesky } from "./bluesky.js";
import { mastodon } from "./mastodon.js";
import { reddit } from "./reddit.js";
import { x } from "./x.js";

// A new site needs a line here, and its address under `content_scripts` in the manifest.
const BUILT_IN = [
  { domain: "x.com", adapter: x },
  { domain: "bsky.app", adapter: bluesky },
  { domain: "reddit.com", adapter: reddit },
];

/**
 * The site that a host belongs to. Any other host can only be a Mastodon server.
 * @param {string} hostname
 */
export function siteAt(hostname) {
  const site = BUILT_IN.find(({ domain }) => hostname === domain || hostname.endsWith(`.${domain}`));
  return site ? { ...site, builtIn: true } : { domain: hostname, adapter: mastodon, builtIn: false };
}
