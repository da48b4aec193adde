// The grantees: what each reported to Treasury, the county figures where it serves, and the method's verdict on it.

const reportsByGrantee = grouped(treasuryRows, "grantee_id");
const grantees = tables.grantees.all()
  .map((grantee) => ({ ...grantee, counties: [], treasury: treasuryTotal(reportsByGrantee.get(grantee.grantee_id) ?? []) }))
  .filter((grantee) => isKnown(grantee.total_included) || (grantee.treasury && !isOwnScope));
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
    { title: "Treasury's total", value: (row) => row.treasury.amount, format: roundDollars, gap: () => "Not reported" },
    { title: "Treasury's total counts", value: (row) => row.treasury.when, savedOnly: true },
    { title: `Its counties' figures, ${THROUGH}`, value: (row) => (withEra(row).length ? aidSum(row) : null), format: (sum, row) => sentences(roundDollars(sum), withEra(row).length < row.counties.length && `in ${withEra(row).length} of ${row.counties.length}`), gap: () => "None published" },
    { title: "In totals", value: "total_included", text: verdict },
    { title: "By month", value: "month_included", text: verdict },
    { title: "Why", value: why, searched: true },
    { title: "Sound ERA1 rows (%)", value: "era1_ok", format: percent, savedOnly: place !== nation },
    { title: `Sound ${isOwnScope ? "later" : "ERA2"} rows (%)`, value: "era2_ok", format: percent, savedOnly: place !== nation },
    { title: "Vintage", value: "era2_vintage", savedOnly: true },
  ]);
  const lead = sentences(
    reported && `Treasury's totals count ${reported.when}.`,
    rows.length > 1 && rows.some((row) => withEra(row).length) && "Grantees share counties, so their counties' figures do not add up.",
  );
  const table = dataTable(`grantees-${place.id}`, rows, columns, { search: rows.length > 12 && "Filter grantees" });
  return panel("grantees", place === nation ? "Grantees and their verdicts" : "The grantees that serve it", lead, table);
}
