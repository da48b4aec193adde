// What grantees reported to Treasury. A doubtful figure is in no headline, and each sum says how much of it is doubtful.

const DOUBTFUL = "A figure is doubtful if it is negative, or well above both the grantee's allocation and its own total spending.";
const DISAGREE = "The two come from different reports, and we cannot say which is right.";
const treasuryRows = isOwnScope ? [] : tables.treasury.all();

/** The dollars of these reports, and each program's last month. */
function treasuryTotal(rows) {
  const known = having(rows, "amount");
  const programs = [...grouped(known, "program")].map(([program, reports]) => ({ program, day: highest(reports, "reported_through")?.reported_through }));
  const doubtful = known.filter((row) => row.is_doubtful);
  return known.length > 0 && {
    amount: toCents(total(known, "amount")),
    doubtful: toCents(total(doubtful, "amount")),
    doubtfulCount: doubtful.length,
    through: highest(programs, "day")?.day ?? "",
    when: listed(programs.map(({ program, day }) => `${program} ${day ? `through ${monthText(day)}` : "to an unknown date"}`)),
    silent: distinct(rows.filter((row) => row.amount === null).map((row) => row.grantee_id)).length,
  };
}
const treasuryOf = (place) => treasuryTotal(treasuryRows.filter((row) => place === nation || (place.kind === "state" && row.state_fips === place.id)));

/** Treasury's total runs later and covers all counties, so it should be the larger. */
function excessText(place, reported) {
  const over = place === nation ? states.filter((state) => state.exceeds_treasury) : [];
  const words = place.exceeds_treasury
    ? `The county figures of ${place.fullName} add up to ${roundDollars(place.era_amount)}, which is more than Treasury's total of ${roundDollars(reported.amount)}.`
    : over.length > 0 && `In ${listed(over.map(({ name }) => name))}, the county figures add up to more than Treasury's total.`;
  return words && `${words} ${DISAGREE}`;
}

function treasuryPanel(place) {
  const reported = treasuryOf(place);
  if (!reported) return null;
  const { amount, doubtful, doubtfulCount, through, when, silent } = reported;
  const remarks = [
    excessText(place, reported),
    doubtfulCount > 0 && `Treasury lists ${roundDollars(amount)} in all, of which ${roundDollars(doubtful)} is in ${counted(doubtfulCount, "doubtful figure")}. ${DOUBTFUL}`,
    sentences(`It counts ${when}.`, silent > 0 && `It lacks a figure for ${counted(silent, "grantee")}.`),
  ];
  const words = ["Grantees reported ", roundDollars(amount - doubtful), ` of ${ASSISTANCE} in ${place.fullName} to Treasury${through && `, through ${monthText(through)}`}${doubtfulCount ? ", leaving out doubtful figures" : ""}.`];
  const list = html("ul", {}, remarks.filter(Boolean).map((remark) => html("li", {}, remark)));
  return panel("treasury", ["Beside Treasury's own totals", oursTag()], null, finding("finding-treasury", words), list, credit("treasury"));
}

/** For a table whose rows each have a `treasury`, from treasuryTotal. A sum with a doubtful part leads no ranking. */
const TREASURY_COLUMNS = [
  {
    title: "Treasury's total",
    unit: "$",
    value: (row) => row.treasury.amount,
    format: (amount, { treasury }) => [roundDollars(amount), treasury.doubtfulCount > 0 && html("small", {}, ` ${roundDollars(treasury.doubtful)} is doubtful`)],
    tier: ({ treasury }) => Number(treasury.doubtfulCount > 0),
    gap: () => "Not reported",
  },
  { title: "Doubtful part of Treasury's total", unit: "$", value: (row) => row.treasury.doubtful, savedOnly: true },
  { title: "Treasury's total counts", value: (row) => row.treasury.when, savedOnly: true },
];
const treasuryLead = (reported) => reported && sentences(`Treasury's totals count ${reported.when}.`, reported.doubtfulCount > 0 && DOUBTFUL);
