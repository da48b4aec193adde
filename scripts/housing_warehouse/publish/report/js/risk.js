// What is said of the modelled figures: renters at risk, the index, its baseline, and foreclosures.

const NSP_PERIOD = `the 18 months to ${monthText(Date.UTC(setting("nsp_reference_year"), setting("nsp_reference_month") - 1))}`;

/** A series of a state, a region or the nation adds up only the counties that have an index. */
const surveyedCount = (place) => tables.area_counts.of(place)[0]?.county_count || sizeOf(place);
const surveyedPart = (place) => partOf(place, surveyedCount(place));

function surveyOf(place) {
  const names = stateIdsOf(place).map((id) => stateById.get(id)?.name).filter(Boolean);
  if (!["county", "region"].includes(place.kind)) return "self-reported survey answers";
  return `self-reported answers to the statewide ${names.length > 1 ? "surveys" : "survey"} of ${names.length > 4 ? `${names.length} states` : listed(names)}`;
}

/** What a series rests on, and the true cause of each county that it leaves out. */
function restsOn(place) {
  const [count, left] = [surveyedCount(place), lacking(place, "smoothed_hsi")];
  return sentences(
    `Modelled from ${surveyOf(place)}, and no count of evictions.`,
    count < sizeOf(place) && [`The figures add up ${surveyedPart(place)}, and leave out the others.`, causes(place === nation ? left.filter(isInStates) : left, "smoothed_reason")],
  );
}

/** Two estimates differ only if they lie further apart than their combined 90% margins. With no margin, it is unknown. */
const differ = (a, aMargin, b, bMargin) => (isKnown(aMargin) && isKnown(bMargin) ? Math.abs(a - b) > Math.hypot(aMargin, bMargin) : null);

function riskTile(place, id, figure, label, format, most) {
  const [series] = seriesOf(place, figure);
  if (!series) return null;
  const last = series.rows.at(-1);
  const where = surveyedCount(place) < sizeOf(place) ? `, in ${countyCount(surveyedCount(place))}` : "";
  const detail = `Modelled${last.is_bridged ? " and bridged" : ""}, ${shortMonth(last.time)}${where}; ${rangeText(last[figure], last[`${figure}_moe`], format, most)}`;
  return tile(id, [label, series.key === "smoothed" && oursTag()], format(last[figure]), detail);
}

/** It names no peak: the highest of many noisy periods is seldom further from the next than their margins. */
function riskFinding(place) {
  const [series] = seriesOf(place, "renter_pct");
  if (!series) return null;
  const last = series.rows.at(-1);
  const range = rangeText(last.renter_pct, last.renter_pct_moe, percent, 100);
  return {
    through: last.last_day,
    text: `Around ${monthText(last.time)}, ${percent(last.renter_pct)} of renters in ${surveyedPart(place)} were at risk of eviction (${range}), by ${series.source} of ${surveyOf(place)}, which is no count of evictions.`,
    tile: [riskTile(place, "tile-renters", "renter_pct", "Renters at risk, self-reported", percent, 100), riskTile(place, "tile-index", "hsi", "Stability index", indexText, 1)],
  };
}

/** Stands in where a county has no figure for renters at risk. */
function baselineFinding(county) {
  const { smoothed_owner_pct_at_risk: owners, smoothed_owner_pct_at_risk_moe: margin, baseline_pct_at_risk: baseline } = county;
  return isKnown(baseline) && {
    through: "2019",
    text: `Before the pandemic, ${finePercent(baseline)} of households in ${county.fullName} were at risk of losing their homes, by Argonne's model of housing costs, which gives no range.`,
    tile: [
      isKnown(owners) && tile("tile-owners", ["Owners at risk, self-reported", oursTag()], percent(owners), `Modelled, to ${dayText(county.smoothed_period_end)}; ${rangeText(owners, margin, percent, 100)}`),
      tile("tile-baseline", "Households at risk", finePercent(baseline), "Modelled, with no range, before the pandemic"),
    ],
  };
}

/** Foreclosure starts per 100 mortgages. */
function foreclosureRate(place) {
  if (place.kind === "county") return place.estimated_foreclosure_rate;
  const share = ratio(place.counties, "estimated_number_foreclosures", "estimated_number_mortgages");
  return share === null ? null : 100 * share;
}
const foreclosurePart = (place) => partOf(place, having(countiesIn(place), "estimated_foreclosure_rate").length);

function foreclosureFinding(place) {
  const rate = foreclosureRate(place);
  return isKnown(rate) && {
    through: setting("nsp_reference_year"),
    text: `In ${NSP_PERIOD}, foreclosure began on an estimated ${percent(rate)} of mortgages in ${foreclosurePart(place)}, by HUD's model, which gives no range.`,
    tile: tile("tile-nsp", "Foreclosure rate", percent(rate), `Modelled, with no range, in ${NSP_PERIOD}`),
  };
}
