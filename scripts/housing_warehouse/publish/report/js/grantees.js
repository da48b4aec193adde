// The grantees: what each reported to Treasury, the county figures where it serves, and the method's verdict on it.

const reportsByGrantee = grouped(treasuryRows, "grantee_id");
const grantees = tables.grantees.all()
  .map((grantee) => ({ ...grantee, counties: [], treasury: treasuryTotal(reportsByGrantee.get(grantee.grantee_id) ?? []) }))
  .filter((grantee) => isKnown(grantee.total_included) || grantee.treasury);
const granteeById = keyed(grantees, "grantee_id");

const granteesOf = (county) => tables.county_grantees.of(county).map(({ grantee_id: id }) => granteeById.get(id)).filter(Boolean);
for (const county of counties) for (const grantee of granteesOf(county)) grantee.counties.push(county);

function granteePanel(place, rows) {
  if (!rows.length) return null;
  const verdict = (isIncluded) => (isIncluded ? "Used" : "Not used");
  const why = ({ total_reason: ofTotal, month_reason: ofMonths }) => (isOwnScope ? null : ofTotal === ofMonths ? ofTotal : `In totals: ${ofTotal} By month: ${ofMonths}`);
  const reported = treasuryTotal(rows.flatMap(({ grantee_id: id }) => reportsByGrantee.get(id) ?? []));
  const columns = withValues(rows, [
    { title: "Grantee", value: "name", searched: true },
    { title: "State", value: "state_code", searched: true, savedOnly: place !== nation },
    { title: "Level", value: "grantee_level", text: capitalised, savedOnly: true },
    ...TREASURY_COLUMNS,
    {
      title: `${isOwnScope ? "All payments" : "All grantees' aid"} in its counties, ${THROUGH}`,
      unit: "$",
      value: (row) => (place.kind !== "county" && withEra(row).length ? aidSum(row) : null),
      format: (sum, row) => [roundDollars(sum), withEra(row).length < row.counties.length && html("small", {}, ` in ${withEra(row).length} of ${row.counties.length} counties`)],
      gap: () => "None published",
    },
    { title: "In totals", value: "total_included", text: verdict },
    { title: "By month", value: "month_included", text: verdict },
    { title: "Why", value: why, searched: true },
    { title: "Sound ERA1 rows", value: "era1_ok", unit: "%", format: percent, savedOnly: place !== nation },
    { title: `Sound ${isOwnScope ? "later" : "ERA2"} rows`, value: "era2_ok", unit: "%", format: percent, savedOnly: place !== nation },
    { title: "Vintage", value: "era2_vintage", savedOnly: true },
  ]);
  const lead = sentences(
    treasuryLead(reported),
    place.kind === "county"
      ? reported && "Each total is for the grantee's whole area, and cannot be split by county."
      : reported && rows.some((row) => withEra(row).length) && "A county's figure holds what all its grantees paid, so it can exceed one grantee's total.",
    place.kind === "county" && reported && place.era_amount > reported.amount && `This county's figure is more than these totals together. ${DISAGREE}`,
    place.kind !== "county" && rows.length > 1 && rows.some((row) => withEra(row).length) && "Grantees share counties, so the aid in their counties does not add up.",
  );
  const table = dataTable("grantees", rows, columns, { search: rows.length > 12 && "Filter grantees" });
  return panel("grantees", place === nation ? "Grantees and their verdicts" : "The grantees that serve it", lead, table, credit("era", reported ? "treasury" : null));
}
