// The figures by which counties are mapped, ranked and listed. Each name carries the figure's date and kind.

/** Where the smoothed series has no county, the published one stands in. */
const usesSmoothed = having(counties, "smoothed_hsi").length > 0 || !having(counties, "hsi").length;

/** Gives a format that adds the row's margin, where there is one. */
const withItsMargin = (figure, format) => (value, row) => withMargin(value, row?.[`${figure}_moe`], format);
const fromChas = (name, value, format, tickFormat) => ({ name: `${name}, ${CHAS_YEARS}`, value, format: withItsMargin(value, format), tickFormat, reason: "renters_reason", style: "need" });
const fromAid = (name, value, reason) => ({ name: `${name}, ${THROUGH}`, value, format: dollars, tickFormat: shortDollars, reason, style: "era" });
const fromIndex = (name, value, reason, style) => ({ name: `Latest ${name} index, modelled`, value, format: withItsMargin(value, indexText), reason, style });

const MEASURES = {
  burdenedShare: fromChas("Share of renters severely burdened", "burdened_pct", percent, shortPercent),
  burdened: fromChas("Severely burdened renters", "burdened", whole, shortNumber),
  lowIncome: fromChas("Very low income renters", "low_income", whole, shortNumber),
  filings: { name: "Eviction filings per 100 renters", value: "filings_per_100_renters", format: (rate, county) => `${county?.filings_caveat ? "at least " : ""}${tenths(rate)}`, tickFormat: tenths, reason: "filings_reason", style: "filings" },
  paid: { ...fromAid(PAID, "era_amount", "era_reason"), gap: eraGap },
  perRenter: fromAid(`${PAID} per renter household`, "era_per_renter_household", "per_renter_reason"),
  perNeed: fromAid(`${PAID} per modelled renter at risk`, "era_per_mean_renter_at_risk", "mean_need_reason"),
  need: { name: "Self-reported renters at risk while aid was paid", value: "mean_renter_pct_at_risk", format: percent, tickFormat: shortPercent, reason: "mean_need_reason", style: "smoothed" },
  index: usesSmoothed ? fromIndex("smoothed", "smoothed_hsi", "smoothed_reason", "smoothed") : fromIndex("published", "hsi", "hsi_reason", "published"),
  baseline: { name: "Households at risk before the pandemic, modelled", value: "baseline_pct_at_risk", format: finePercent, tickFormat: shortPercent, reason: "hsi_reason", style: "smoothed" },
  foreclosures: { name: `Foreclosure rate to ${setting("nsp_reference_year")}, modelled`, value: "estimated_foreclosure_rate", format: percent, tickFormat: shortPercent, reason: "nsp_reason", style: "nsp" },
};

/** Where a county's filings are from, and how old they are. */
function filingsBasis(county) {
  const year = annualFilings(county);
  return year && `In ${year.when}, by ${year.source}${year.caveat ? ` (${year.atLeast ? "a lower bound: " : ""}${year.caveat})` : ""}`;
}

/** Equal values share a rank. */
function rankText(county, peers, { value }) {
  const [above, below] = [1, -1].map((sign) => peers.filter((peer) => sign * (peer[value] - county[value]) > 0).length);
  const [count, end] = above <= below ? [above, "highest"] : [below, "lowest"];
  return `${above + below + 1 < peers.length ? "joint " : ""}${count ? `${ordinal(count + 1)} ` : ""}${end} of ${whole(peers.length)}`;
}
