// What is said of rental assistance: the county figures, and Treasury's totals.

// One's own payments may be those of any program, so they are never called ERA.
const AID = isOwnScope ? "Assistance" : "ERA";
const PAID = isOwnScope ? "Loaded payments" : "ERA paid";

const withEra = (place) => countiesIn(place).filter((county) => county.era_status === "published");
const toCents = (amount) => Math.round(100 * amount) / 100;
const aidSum = (place) => toCents(total(withEra(place), "era_amount"));
const isCovered = (county) => ["published", "suppressed", "no_payments"].includes(county.era_status);
const eraGap = (county) => GAP_NAMES[county.era_status] ?? "–";
const monthEnd = (month) => Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5, 7)));

/** The last day of the county figures. No setting moves that of the authors' release. */
const AID_END = (() => {
  const [origin, limit] = [commonest(counties, "era_origin"), settings.get("era_last_payment_date")];
  const ends = [
    nation.month_origin === origin && origin && monthEnd(nation.last_payment_month) - DAY,
    origin === "released" ? timeOf(limit.default_value) : !isOwnScope || !nation.month_origin ? timeOf(limit.setting_value) : null,
  ].filter(Boolean);
  return ends.length ? new Date(Math.min(...ends)).toISOString().slice(0, 10) : null;
})();
const THROUGH = AID_END ? `through ${monthEnd(AID_END) - DAY === timeOf(AID_END) ? monthText(AID_END) : dayText(AID_END)}` : "of all dates";
const ASSISTANCE = isOwnScope ? "rental assistance" : "emergency rental assistance";
const aidSource = (place) => (isOwnScope ? "The loaded payments" : commonest(countiesIn(place), "era_origin") === "released" ? "The ERA study's figures" : "Grantees' payment files");

const someFilesMissing = (place) => withEra(place).some((county) => county.lacks_files);

function aidCaveat(place) {
  return sentences(
    place.kind === "county" && `It went to ${counted(place.era_addresses, "address", "addresses")}.`,
    isOwnScope && "It is not the whole spending there.",
    someFilesMissing(place) && "Some payment files are missing.",
    !isOwnScope && countHaving(place, "era_amount") < sizeOf(place) && "The other counties are unknown, and not zero.",
  );
}

/** The method leaves the territories out. */
function coverageTile(place) {
  const [covered, share] = [countiesIn(place).filter(isCovered).length, place.covered_population_share];
  const isJudged = !isOwnScope && ["state", "nation"].includes(place.kind) && place.counties.some(isInStates) && having(place.counties, "era_origin").length > 0;
  const detail = `In ${whole(covered)} of ${countyCount(sizeOf(place))}, the method could use the grantees' data.`;
  return isJudged && tile("tile-coverage", isKnown(share) ? "People in covered counties" : "Counties covered", shareText(share ?? covered / sizeOf(place)), detail);
}

const monthsOf = (place) => (place.kind === "region" ? regionMonths(place) : (place.kind === "county" ? tables.county_months : tables.area_months).of(place));

function regionMonths(region) {
  const cells = region.counties.flatMap(tables.county_months.of).filter((cell) => cell.era_status !== "no_payments");
  return [...grouped(cells, "month_start")].sort(([a], [b]) => timeOf(a) - timeOf(b)).map(([month_start, rows]) => {
    const published = having(rows, "amount").length;
    return { month_start, amount: published ? toCents(total(rows, "amount")) : null, published, suppressed: rows.length - published };
  });
}
