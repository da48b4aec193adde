// The figures by which places are shown, mapped, ranked and compared. Each name carries the figure's date and kind.
//
// A measure has a `name`, a `format`, its `sources`, and `value` and `reason`, which name a place's fields. It may have:
//   read(place, like), why(place, like)  its own way to a reading, and to the words for why there is none
//   base    the field that a rate is over, and its noun
//   doubt(place), unlike(a, b)           words for why a figure, or a pair, cannot be compared

const NSP_PERIOD = nation.foreclosure_period && `the ${nation.foreclosure_period}`;

const fromChas = (name, value, more) =>
  ({ name: [name, CHAS_YEARS].filter(Boolean).join(", "), value, hasMargin: true, count: chasCount, reason: "renters_code", sources: ["chas"], style: "need", format: whole, tickFormat: shortNumber, unit: "households", ends: ["Fewer", "More"], ...more });

const fromAid = (name, value, reason, more) => ({
  name: withOurs(`${name}, ${THROUGH}`, more.isOurs), value, reason, format: dollars, tickFormat: shortDollars, unit: "$", style: "era", ends: ["Less aid", "More aid"],
  doubt: (place) => (isOwnScope ? "the loaded payments are not the whole spending" : someFilesMissing(place) && plainly("files_missing")),
  ...more,
});

const fromSurvey = (name, figure, among, format, most) => ({
  name, figure, among, format, unit: most > 1 ? "%" : null, sources: INDEX_SOURCES,
  read: (place, like) => surveyReading(place, figure, among, like, format, most),
  why: (place, like) => whyNoFigure(place, like?.series ?? among[0], figure),
});

/** A county's latest index, for tables. */
const latestIndex = (name, value, reason) => ({ name, value, reason, hasMargin: true, format: indexText, sources: INDEX_SOURCES });

const MEASURES = {
  paid: fromAid(PAID, "era_amount", "era_code", { sources: ["era"], gap: eraGap, briefFormat: roundDollars }),
  perRenter: fromAid(`${PAID} per renter household`, "era_per_renter_household", "per_renter_code", { isOurs: true, sources: ["ours", "era", "acs", "chas"], base: ["renter_households", "renter households"] }),
  perNeed: fromAid(`${PAID} per modelled renter at risk`, "era_per_mean_renter_at_risk", "need_code", { isOurs: true, sources: ["ours", "era", ...INDEX_SOURCES], base: ["renter_households", "renter households"] }),

  index: fromSurvey("Stability index, modelled", "hsi", [PUBLISHED], indexText, 1),
  smoothedIndex: fromSurvey("Smoothed stability index, modelled (ours)", "hsi", SERIES.slice(0, -1), indexText, 1),
  renters: fromSurvey("Renters at risk of eviction: self-reported, modelled", "renter_pct", SERIES, percent, 100),
  owners: fromSurvey("Owners at risk of foreclosure: self-reported, modelled", "owner_pct", SERIES, percent, 100),
  latestIndex: latestIndex("Latest published index, modelled", "hsi", "hsi_code"),
  latestSmoothed: latestIndex("Latest smoothed index, modelled (ours)", "smoothed_hsi", "smoothed_code"),
  baseline: { name: `Households at risk at the baseline, ${ACS_YEARS}, modelled`, value: "baseline_pct_at_risk", format: finePercent, tickFormat: shortPercent, unit: "%", reason: "baseline_code", sources: ["hsi", "acs"], style: "smoothed", ends: ["Fewer at risk", "More at risk"] },
  need: { name: "Self-reported renters at risk while aid was paid (ours)", value: "mean_renter_pct_at_risk", format: percent, tickFormat: shortPercent, unit: "%", reason: "need_code", sources: ["ours", ...INDEX_SOURCES] },

  foreclosures: {
    name: `Foreclosure rate${NSP_PERIOD ? `, ${nation.foreclosure_period}` : ""}, modelled`, value: "estimated_foreclosure_rate", format: percent, tickFormat: shortPercent, unit: "%",
    base: ["estimated_number_mortgages", "mortgages", "estimated_number_foreclosures"], reason: "nsp_code", sources: ["nsp"], style: "nsp", ends: ["Lower rate", "Higher rate"],
  },

  burdenedShare: fromChas("Share of renters severely burdened", "burdened_pct", { format: percent, tickFormat: shortPercent, unit: "%", base: ["renters", "renter households", "burdened"], ends: ["Lower share", "Higher share"] }),
  burdened: fromChas("Severely burdened renters", "burdened"),
  lowIncome: fromChas("Very low income renters", "low_income"),
  filings: {
    name: "Eviction filings per 100 renters", value: "filings_per_100_renters", format: tenths, tickFormat: tenths, reason: "filings_code", sources: FILINGS_SOURCES, style: "filings", ends: ["Fewer filings", "More filings"],
    base: ["filings_renters", "renter households", "annual_filings"], read: filingsReading, why: whyNoFilings, unlike: unlikeFilings,
    doubt: (place) => annualFilings(place)?.atLeast && "a count is a lower bound",
  },
};
