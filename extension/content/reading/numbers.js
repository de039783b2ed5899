/** @type {Record<string, number>} */
const MULTIPLES = { k: 1e3, m: 1e6, 万: 1e4 };

/**
 * The first count in a label, however it is grouped or rounded: "5,647 likes", "5.647", "1.1K".
 * @param {string | null | undefined} label
 */
export function countIn(label) {
  const [, sign, digits, suffix] = label?.match(/(-?)(\d+(?:[.,\u00a0\u202f]\d+)*)\s?([km](?!\p{L})|万)?/iu) ?? [];
  if (!digits || sign) return undefined;
  if (!suffix) return Number(digits.replace(/\D/g, ""));
  return Math.round(parseFloat(digits.replace(",", ".")) * MULTIPLES[suffix.toLowerCase()]);
}

/**
 * The first day of the month in "Joined September 2017", in the page's language.
 * @param {string} label
 */
export function monthIn(label) {
  const year = Number(label.match(/\b2\d{3}\b/)?.[0]);
  if (!year) return undefined;
  const language = Intl.DateTimeFormat.supportedLocalesOf(document.documentElement.lang.match(/^[a-z]{2,3}\b/i) ?? []);
  const format = new Intl.DateTimeFormat([...language, "en"], { month: "long", year: "numeric", timeZone: "UTC" });
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(year, month));
  // From December back, since "11月" also holds "1月".
  const named = months.findLast((month) => {
    const [{ value }] = format.formatToParts(month).filter(({ type }) => type === "month");
    return label.replace(`${year}`, "").toLowerCase().includes(value.toLowerCase());
  });
  return isoTime(named);
}

/**
 * A post's time in ISO form, or nothing where it cannot be one.
 * @param {string | number | null | undefined} time A date, or milliseconds since 1970.
 */
export function isoTime(time) {
  const date = new Date(time ?? NaN);
  const year = date.getUTCFullYear();
  return year >= 2005 && year <= new Date().getUTCFullYear() + 1 ? date.toISOString() : undefined;
}
