// Why a figure is missing, or low, in a reader's words. The marts and each saved table have the reasons in full.

/** The first pattern that fits a mart's reason gives the words. */
const REASONS = [
  [/sealed/, "sealed cases are missing"],
  [/collection may have failed/, "a month seems to be missing"],
  [/finds fewer/, "this count is known to miss cases"],
  [/only (some|part)|tract cannot be read/, "the records cover only a part"],
  [/court file lacks|No month of the court/, "the court records have gaps"],
  [/planning region/, "the source has planning regions in place of counties"],
  [/^Suppressed/, "too few addresses to publish"],
  [/not included/, "a grantee's submitted data could not be used"],
  [/not among the counties/, "the method does not reach there"],
  [/lists no payment/, "the authors' release lists no payment"],
  [/No payments or released|no figure of aid|figures of aid/, "no figures of aid are loaded"],
  [/loaded payments/, "the loaded payments do not reach there"],
  [/vintage|ERA[12]/, "some payment files are missing"],
  [/court filings|eviction filings|Eviction Lab/, "no records for it are loaded"],
  [/CHAS/, "HUD's tables of renters are missing"],
  [/has no (renters|owners|loans)|round to zero/, "too few households"],
  [/confidence question/, "the survey dropped a question that it needs"],
  [/do not cover its state/, "the survey does not reach there"],
  [/ACS/, "the Census Bureau's tables are missing"],
  [/Pulse/, "weeks of the survey are missing"],
  [/foreclosure|loans|price|unemployment|HUD|predicted/, "HUD's inputs are missing"],
];
const plainly = (reason) => REASONS.find(([pattern]) => pattern.test(reason ?? ""))?.[1] ?? "an input is missing";
const asSentence = (reason) => reason && `${capitalised(plainly(reason))}.`;

/** The commonest cause among these rows. It is said to be "mostly" so if there are others. */
function causes(rows, name) {
  const counts = tally(having(rows, name).map((row) => ({ words: plainly(row[name]) })), "words");
  return counts.length ? `${counts.length > 1 ? "mostly, " : ""}${counts[0][0]}` : null;
}

const whyNot = (place, reason) => causes(countiesIn(place), reason) ?? (countiesIn(place).length ? "no figure is loaded" : "no input covers its counties");
