// How far to trust it: each method against what happened, and what ERA leaves out.

/** What is left after each of the method's steps. */
function funnel(id, title, rows) {
  const table = dataTable(id, rows, [
    { title: "Step", value: "step" },
    { title: "Left in totals", value: "in_totals", format: whole },
    { title: "Left by month", value: "by_month", format: whole },
    { title: "Share left in totals", unit: "%", value: (row) => Math.round((1000 * row.in_totals) / rows[0].in_totals) / 10, format: percent, bar: true },
  ], { limit: 30, sorts: false });
  return panel(id, title, "The method judges the county totals and the monthly figures apart.", table, credit("era"));
}

const granteeFunnel = () => tables.grantee_funnel.length > 0 && !isOwnScope && funnel("grantee-funnel", "Grantees left after each of ERA's thresholds", tables.grantee_funnel.all());
const rowFunnel = () =>
  (tables.row_funnel.length ? funnel("row-funnel", "Payment rows left after each step", tables.row_funnel.all()) : gap("what became of the payment rows", "no payment files are loaded"));

/** One sentence for each method: what its figure can be used for, and what it cannot. */
const USES = {
  era: isOwnScope
    ? "The rental assistance figures say where the loaded payments went, and not what they achieved."
    : "The rental assistance figures say how much was paid in counties with usable records, and not what the aid achieved.",
  hsi: "The Housing Stability Index can follow the risk that households reported in a state or the nation, but cannot count evictions or rank a state's counties.",
  nsp: `HUD's foreclosure estimates can rank large counties by mortgage distress${NSP_PERIOD ? ` in ${NSP_PERIOD}` : ""}, but are not counts of homes lost.`,
};

function trustView() {
  const tests = [[stateTestPanel(), labTestPanel()], headlines.length ? [...headlines.map(validationPanel), untested] : [], [validationTable()]];
  const testLead = "Foreclosures and risk are modelled, so we set each against what was observed. A correlation (r) of 1 would be a perfect match, and 0 none. One that rests on few counties says little.";
  const aidLead = isOwnScope ? "The method counts only the payments that pass its checks." : "Rental assistance is counted, not estimated, but the method leaves out grantees whose submitted files could not be used.";
  return [
    heading([nation], "How far to trust it", Object.values(USES).map((use) => html("p", {}, use))),
    part("tests", ["The estimates against what happened", oursTag()], testLead, [], ...tests),
    hasExtras && !headlines.length && layOut([validationGap()]),
    part("left-out", "What the aid figures leave out", aidLead, [], [granteeFunnel(), rowFunnel()], [granteePanel(nation, grantees)]),
  ];
}
