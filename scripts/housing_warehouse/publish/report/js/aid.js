// What is said of rental assistance: the county figures, and Treasury's totals.

// One's own payments may be those of any program, so they are never called ERA.
const AID = isOwnScope ? "Assistance" : "ERA";
const PAID = isOwnScope ? "Loaded payments" : "ERA paid";

const withEra = (place) => countiesIn(place).filter((county) => county.era_status === "published");
const aidSum = (place) => Math.round(100 * total(withEra(place), "era_amount")) / 100;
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

function aidCaveat(place) {
  const published = withEra(place);
  return sentences(
    place.kind === "county" && `At ${counted(place.era_addresses, "address", "addresses")}.`,
    isOwnScope ? "Not the whole spending there." : published.some((county) => county.era_reason) && "Some payment files are missing.",
    !isOwnScope && published.length < sizeOf(place) && "The other counties are unknown, and not zero.",
  );
}

function countyFiguresFinding(place) {
  const published = withEra(place);
  const where = place === nation ? countyCount(published.length) : partOf(place, published.length);
  return published.length > 0 && finding("finding-era", [`${aidSource(place)} show `, roundDollars(aidSum(place)), ` of ${ASSISTANCE} in ${where}, ${THROUGH}.`], aidCaveat(place));
}

const aidFinding = (place) => treasuryFinding(place) || countyFiguresFinding(place);

/** What the opening does not give. The method leaves the territories out. */
function aidTiles(place) {
  const [published, covered, share] = [withEra(place), countiesIn(place).filter(isCovered).length, place.covered_population_share];
  const isJudged = !isOwnScope && ["state", "nation"].includes(place.kind) && place.counties.some(isInStates) && having(place.counties, "era_origin").length > 0;
  const { era_per_renter_household: perRenter, era_per_mean_renter_at_risk: perNeed } = place.era_status === "published" ? place : {};
  return [
    treasuryOf(place) && published.length > 0
      && tile("tile-era", `Traced to ${countyCount(published.length)}`, roundDollars(aidSum(place)), `${aidSource(place)}, ${THROUGH}. ${aidCaveat(place)}`),
    isJudged && tile("tile-coverage", isKnown(share) ? "People in covered counties" : "Counties covered", shareText(share ?? covered / sizeOf(place)), `${whole(covered)} of ${whole(sizeOf(place))} counties, where grantees' data could be used.`),
    isKnown(perRenter) && tile("tile-per-renter", "Per renter household", dollars(perRenter), `${aidSource(place)}, ${THROUGH}.`),
    isKnown(perNeed) && tile("tile-per-need", ["Per renter at risk", oursTag()], dollars(perNeed), `Over a modelled ${whole(place.mean_renters_at_risk)} households. No range is known.`),
  ];
}

const treasuryRows = tables.treasury.all();

/** The dollars that grantees reported to Treasury, and each program's last month. */
function treasuryTotal(rows) {
  const known = having(rows, "amount");
  const programs = [...grouped(known, "program")].map(([program, reports]) => ({ program, day: highest(reports, "reported_through")?.reported_through }));
  return known.length > 0 && {
    amount: Math.round(100 * total(known, "amount")) / 100,
    through: highest(programs, "day")?.day ?? "",
    when: listed(programs.map(({ program, day }) => `${program} ${day ? `through ${monthText(day)}` : "to an unknown date"}`)),
    silent: distinct(rows.filter((row) => row.amount === null).map((row) => row.grantee_id)).length,
  };
}
const treasuryOf = (place) => !isOwnScope && treasuryTotal(treasuryRows.filter((row) => place === nation || (place.kind === "state" && row.state_fips === place.id)));

function treasuryFinding(place) {
  const reported = treasuryOf(place);
  if (!reported) return null;
  const { amount, through, when, silent } = reported;
  const caveat = sentences(when.includes(" and ") && `${when.split(" and ")[0]}.`, silent > 0 && `No figure for ${counted(silent, "grantee")}.`);
  const where = place === nation ? "nationwide" : `in ${place.fullName}`;
  return finding("finding-treasury", ["Treasury reports ", roundDollars(amount), ` of ${ASSISTANCE} paid ${where}${through && `, through ${monthText(through)}`}.`], caveat);
}

const monthsOf = (place) => (place.kind === "region" ? regionMonths(place) : (place.kind === "county" ? tables.county_months : tables.area_months).of(place));

function regionMonths(region) {
  const cells = region.counties.flatMap(tables.county_months.of).filter((cell) => cell.era_status !== "no_payments");
  return [...grouped(cells, "month_start")].sort(([a], [b]) => timeOf(a) - timeOf(b)).map(([month_start, rows]) => {
    const published = having(rows, "amount").length;
    return { month_start, amount: published ? Math.round(100 * total(rows, "amount")) / 100 : null, published, suppressed: rows.length - published };
  });
}
