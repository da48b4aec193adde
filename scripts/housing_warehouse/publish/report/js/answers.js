// The answer in words that opens each view.

const withEra = (area) => area.counties.filter((county) => county.era_status === "published");
const isCovered = (county) => ["published", "suppressed", "no_payments"].includes(county.era_status);

function peakMonthSentence(place) {
  const months = monthsOf(place);
  const peak = highest(months, "amount");
  if (having(months, "amount").filter((month) => month.amount > 0).length < 3) return null;
  if (!place.state) return `The published payments peaked in ${monthText(peak.month_start)}.`;
  const isPartial = months.some((month) => month.era_status === "suppressed");
  return isPartial ? `Of the months that can be shown, ${monthText(peak.month_start)} was the largest.` : `Payments peaked in ${monthText(peak.month_start)}.`;
}

function needSentence(place) {
  const [series] = seriesOf(place, "renter_pct");
  if (!series) return null;
  const [peak, last] = [highest(series.rows, "renter_pct"), series.rows.at(-1)];
  const when = (row) => `around ${monthText(row.time)}`;
  const where = partialCount(place) ? ` for ${countyCount(partialCount(place))}` : "";
  const start = `By ${series.source}${where}, the share of renters at risk of eviction`;
  if (series.rows.length === 1) return `${start} was ${percent(last.renter_pct)} ${when(last)}.`;
  // At either end of the series, or beside weeks that are not loaded, the highest value may be no peak.
  const isPeak = [-1, 1].every((step) => series.rows.some((row) => row.first_week === peak.first_week + step));
  if (!isPeak) return `${start} went from ${percent(series.rows[0].renter_pct)} ${when(series.rows[0])} to ${percent(last.renter_pct)} ${when(last)}.`;
  return `${start} peaked at ${percent(peak.renter_pct)} ${when(peak)}, and was ${percent(last.renter_pct)} ${when(last)}.`;
}

function countyAidSentence(county) {
  const { name, era_status: status, era_amount: amount, era_reason: reason } = county;
  if (status === "no_data") return null;
  if (status === "suppressed") return `Rental assistance was paid in ${name}, but the total is suppressed, so that no small group of addresses shows.`;
  if (amount === null) return `There is no figure for rental assistance in ${name}. ${reason}`;
  if (status === "no_payments") return sentences(`The loaded payments hold none in ${name}.`, reason);
  const sum = `${roundDollars(amount)} in emergency rental assistance (ERA), at ${counted(county.era_addresses, "address", "addresses")}.`;
  const peers = having(county.state.counties, MEASURES.perRenter.value);
  const rank = peers.length > 2 && !isOwnScope && peers.includes(county) ? `, the ${rankText(county, peers, MEASURES.perRenter)} counties with a figure in ${county.state.name}` : "";
  return sentences(
    isOwnScope ? `The loaded payments in ${name} come to ${sum}` : `${name} received ${sum}`,
    !isOwnScope && reason,
    peers.includes(county) && `That is ${dollars(county.era_per_renter_household)} per renter household${rank}.`,
    peakMonthSentence(county),
  );
}

function countyAnswer(county) {
  const [aid, need, rate] = [countyAidSentence(county), needSentence(county), county.estimated_foreclosure_rate];
  const mortgages = isKnown(county.estimated_number_mortgages) ? counted(county.estimated_number_mortgages, "estimated mortgage") : "mortgages";
  const foreclosures = !(aid && need) && isKnown(rate) && `By HUD's method, foreclosure began on ${percent(rate)} of its ${mortgages} in ${NSP_PERIOD}.`;
  const baseline = !need && isKnown(county.baseline_pct_at_risk) && `By the index's baseline, ${finePercent(county.baseline_pct_at_risk)} of its households were at risk before the pandemic.`;
  return sentences(aid, need, baseline, foreclosures) || `This build has no headline figure for ${county.name}. The reasons are below.`;
}

function areaAidSentence(area) {
  const published = withEra(area);
  if (!published.length) return area.counties.some((county) => county.era_status !== "no_data") && `No county of ${area === nation ? "this build" : area.name} has a published figure for rental assistance.`;
  const [sum, where] = [roundDollars(total(published, "era_amount")), countyCount(published.length)];
  if (isOwnScope) return sentences(`The loaded payments come to ${sum} of emergency rental assistance, in ${where} where they can be shown.`, peakMonthSentence(area));
  const uncovered = area.counties.filter((county) => !isCovered(county));
  const share = isKnown(area.covered_population_share) ? `, home to ${shareText(1 - area.covered_population_share)} of its people` : "";
  return sentences(
    `Emergency rental assistance (ERA) came to ${sum} in the ${where} with a published figure.`,
    area !== nation && uncovered.length > 0 && `That is not all of ${area.name}'s spending: the figures miss ${countyCount(uncovered.length)}${share}.`,
    published.some((county) => county.era_reason) && "Some of the figures are incomplete, because not all payments are loaded.",
    peakMonthSentence(area),
  );
}

/** Foreclosure starts per 100 mortgages, over the counties that have both. */
function foreclosureRate(area) {
  const known = having(having(area.counties, "estimated_number_foreclosures"), "estimated_number_mortgages");
  const mortgages = total(known, "estimated_number_mortgages");
  return mortgages ? (100 * total(known, "estimated_number_foreclosures")) / mortgages : null;
}

function areaAnswer(area) {
  const [aid, need, rate] = [areaAidSentence(area), needSentence(area), foreclosureRate(area)];
  const foreclosures = !(aid && need) && isKnown(rate) && `By HUD's method, foreclosure began on ${percent(rate)} of mortgages in ${NSP_PERIOD}.`;
  const baselines = having(area.counties, "baseline_pct_at_risk").length;
  const baseline = !need && baselines > 0 && `The index has only its baseline here: the households at risk before the pandemic, in ${countyCount(baselines)}.`;
  return sentences(aid, need, foreclosures) || baseline || "This build has no headline figure here. The reasons are below.";
}

/** The latest index and the latest share of renters at risk. */
function needTiles(place) {
  return [["index", "hsi", "Stability index", indexText], ["renters", "renter_pct", "Renters at risk", percent]].map(([id, figure, label, format]) => {
    const [series] = seriesOf(place, figure);
    if (!series) return null;
    const last = series.rows.at(-1);
    const margin = isKnown(last[`${figure}_moe`]) ? `${marginText(last[`${figure}_moe`], format)}. ` : "";
    const kind = series.key === "published" ? "Published method" : last.is_bridged ? "Smoothed and bridged" : "Smoothed";
    const where = partialCount(place) ? `, in ${countyCount(partialCount(place))}` : "";
    return tile(`tile-${id}`, [label, series.key === "smoothed" && oursTag()], format(last[figure]), `${margin}${kind}, ${shortMonth(last.time)}${where}`);
  });
}

function tileRow(...tiles) {
  const present = tiles.flat().filter(Boolean);
  return present.length > 0 && html("dl", { class: "tiles" }, present);
}
