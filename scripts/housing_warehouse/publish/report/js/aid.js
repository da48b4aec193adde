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
const ASSISTANCE = isOwnScope ? "rental assistance" : "emergency rental assistance (ERA)";

function countyAidText({ fullName, era_status: status, era_amount: amount, era_addresses: addresses, era_reason: reason }) {
  const because = reason && `: ${uncapitalised(reason)}`;
  if (status === "suppressed") return `The total of ${ASSISTANCE} paid in ${fullName} ${THROUGH} is suppressed, so that no small group of addresses shows.`;
  if (amount === null) return `${fullName} has no county figure for ${ASSISTANCE} ${THROUGH}${because}`;
  if (status === "no_payments") return sentences(`The loaded payments, ${THROUGH}, hold none in ${fullName}.`, reason);
  const [sum, where] = [roundDollars(amount), counted(addresses, "address", "addresses")];
  if (isOwnScope) return `The loaded payments in ${fullName} come to ${sum} at ${where}, ${THROUGH}, and are not the county's whole spending.`;
  return `County figures, which run only ${THROUGH}, show ${sum} of ${ASSISTANCE} at ${where} in ${fullName}${reason ? `, and are incomplete${because}` : "."}`;
}

function areaAidText(area) {
  const published = withEra(area);
  if (!published.length) return `No county of ${area.fullName} has a published figure for ${ASSISTANCE} ${THROUGH}, which does not mean that none was paid.`;
  const [sum, of] = [roundDollars(total(published, "era_amount")), area === nation ? "" : ` of ${area.fullName}`];
  const where = published.length === sizeOf(area) ? area.fullName : `the ${countyCount(published.length)}${of} with a published figure`;
  if (isOwnScope) return `The loaded payments come to ${sum} in ${where}, ${THROUGH}, and are not the whole spending there.`;
  const missed = sizeOf(area) - area.counties.filter(isCovered).length;
  const people = isKnown(area.covered_population_share) ? `, home to ${shareText(1 - area.covered_population_share)} of its people` : "";
  const whose = { nation: "the nation", region: "the region" }[area.kind] ?? area.name;
  const limits = [
    missed > 0 && `they miss ${countyCount(missed)}${people}`,
    published.some((county) => county.era_reason) && "not all payments are loaded",
  ].filter(Boolean);
  return `County figures, which run only ${THROUGH}, show ${ASSISTANCE} of ${sum} in ${where}${limits.length ? `: not all of ${whose}'s spending, as ${listed(limits)}` : ""}.`;
}

function aidTile(place) {
  const [published, label] = [withEra(place), `${PAID} ${THROUGH}`];
  if (place.kind !== "county") {
    const detail = `County figures, in ${whole(published.length)} of ${countyCount(sizeOf(place))}`;
    return published.length > 0 && tile("tile-era", label, roundDollars(total(published, "era_amount")), detail);
  }
  const origin = place.era_origin === "released" ? ", as the method's authors released it" : "";
  const detail = published.length ? `at ${counted(place.era_addresses, "address", "addresses")}${origin}${place.era_reason ? ". Incomplete" : ""}` : place.era_reason;
  return tile("tile-era", label, isKnown(place.era_amount) && dollars(place.era_amount), detail, eraGap(place));
}

/** The method leaves the territories out. */
function coverageTile(area) {
  if (isOwnScope || !["state", "nation"].includes(area.kind) || !area.counties.some(isInStates)) return null;
  const [covered, share] = [area.counties.filter(isCovered).length, area.covered_population_share];
  const ofAll = `${whole(covered)} of ${countyCount(sizeOf(area))}`;
  return tile("tile-coverage", "County ERA figures cover", shareText(share ?? covered / sizeOf(area)), isKnown(share) ? `of the people, in ${ofAll}` : `${ofAll}, suppressed ones included`);
}

function aidFinding(place) {
  if (!having(countiesIn(place), "era_origin").length) return null;
  // Whoever loads their own payments came for those.
  const through = isOwnScope && countiesIn(place).some(isCovered) ? "9999" : AID_END;
  return { through, text: place.kind === "county" ? countyAidText(place) : areaAidText(place), tile: [aidTile(place), coverageTile(place)] };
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
  return {
    through,
    text: `Treasury reports ${roundDollars(amount)} of ${ASSISTANCE} paid by ${place === nation ? "state, local and territorial" : "state and local"} grantees in ${place.fullName}, counting ${when}${silent ? `, with a report missing for ${counted(silent, "grantee")}` : ""}.`,
    tile: tile("tile-treasury", "ERA, by Treasury's totals", roundDollars(amount), when),
  };
}

const monthsOf = (place) => (place.kind === "region" ? regionMonths(place) : (place.kind === "county" ? tables.county_months : tables.area_months).of(place));

function regionMonths(region) {
  const cells = region.counties.flatMap(tables.county_months.of).filter((cell) => cell.era_status !== "no_payments");
  return [...grouped(cells, "month_start")].sort(([a], [b]) => timeOf(a) - timeOf(b)).map(([month_start, rows]) => {
    const published = having(rows, "amount").length;
    return { month_start, amount: published ? Math.round(100 * total(rows, "amount")) / 100 : null, published, suppressed: rows.length - published };
  });
}
