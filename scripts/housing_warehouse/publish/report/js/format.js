// Numbers and dates in words.

const numberFormat = (options) => new Intl.NumberFormat("en-US", options).format;
const dateFormat = (options) => {
  const { format } = new Intl.DateTimeFormat("en-US", { timeZone: "UTC", ...options });
  return (date) => format(new Date(date));
};
const USD = { style: "currency", currency: "USD" };

const whole = numberFormat({ maximumFractionDigits: 0 });
const dollars = numberFormat({ ...USD, maximumFractionDigits: 0 });
const shortDollars = numberFormat({ ...USD, notation: "compact", maximumSignificantDigits: 3 });
const shortNumber = numberFormat({ notation: "compact", maximumSignificantDigits: 3 });
const longNumber = numberFormat({ notation: "compact", compactDisplay: "long", maximumSignificantDigits: 3 });
const roundDollars = (value) => (value >= 1e6 ? `$${longNumber(value)}` : dollars(value));
const percent = (value) => `${value.toFixed(1)}%`;
const tenths = (value) => value.toFixed(1);
const wholePercent = (value) => `${whole(value)}%`;
const finePercent = (value) => `${value.toFixed(2)}%`;
const shortPercent = (value) => `${Number(value.toFixed(2))}%`;
const indexText = (value) => value.toFixed(3);
const correlationText = (value) => value.toFixed(2).replace("-0.00", "0.00").replace("-", "−");
const yesOrNo = (value) => (value ? "Yes" : "No");

/** A share of 0 to 1, which never rounds to none or all. */
function shareText(share) {
  if (share > 0 && share < 0.005) return "under 1%";
  return share < 1 && share >= 0.995 ? "over 99%" : `${Math.round(100 * share)}%`;
}

const monthText = dateFormat({ month: "long", year: "numeric" });
const shortMonth = dateFormat({ month: "short", year: "numeric" });
const dayText = dateFormat({ month: "short", day: "numeric", year: "numeric" });
const periodText = (period) => `${dayText(period.first_day)} to ${dayText(period.last_day)}`;

const counted = (count, one, many = `${one}s`) => `${whole(count)} ${count === 1 ? one : many}`;
const countyCount = (count) => counted(count, "county", "counties");
const marginText = (margin, format) => `± ${format(margin).replace("%", " points")}`;
const withMargin = (value, margin, format) => sentences(format(value), isKnown(margin) && marginText(margin, format));
const rangeText = (value, margin, format, most = Infinity) =>
  isKnown(margin) ? `its 90% range is ${format(Math.max(0, value - margin))} to ${format(Math.min(most, value + margin))}` : "no margin of error is available";
const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const uncapitalised = (text) => text.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
const inWords = (code) => capitalised(code.replaceAll("_", " "));
const sentences = (...parts) => parts.flat().filter(Boolean).join(" ");
const listFormat = new Intl.ListFormat("en-US");
const withOurs = (name, isOurs) => (isOurs ? `${name} (ours)` : name);
const listed = (items) => listFormat.format(items);

const ordinalRules = new Intl.PluralRules("en-US", { type: "ordinal" });
const ordinal = (count) => whole(count) + ({ one: "st", two: "nd", few: "rd" }[ordinalRules.select(count)] ?? "th");

/** For searching: "Doña Ana" is found by "dona ana". */
const folded = (text) => text.normalize("NFD").replace(/[\p{M}.'’]/gu, "").toLowerCase();
const SHORT_WORDS = { saint: "st", sainte: "ste", fort: "ft", mount: "mt" };
const LONG_WORDS = Object.fromEntries(Object.entries(SHORT_WORDS).map((pair) => pair.toReversed()));
/** "St. Louis" is "saint louis" too, and "Fort Bend" is "ft bend". */
const spellings = (name) => distinct([SHORT_WORDS, LONG_WORDS].map((words) => folded(name).replace(/\w+/g, (word) => (Object.hasOwn(words, word) ? words[word] : word))));
function matcher(query) {
  const words = folded(query).split(/[\s,]+/);
  return (text) => words.every((word) => text.includes(word));
}
