// Panels that follow a county, a state or the nation through time.

const monthEnd = (month) => Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5, 7)));
const monthsOf = (place) => (place.state ? tables.county_months : tables.area_months).of(place);
const countiesIn = (place) => place.counties ?? [place];
const monthCaveat = (place) => commonest(countiesIn(place), "month_caveat");
const isBridged = (series) => series.some(({ rows }) => rows.some((row) => row.is_bridged));
const BRIDGED = "Bridged: the survey stopped asking about confidence in paying, so that part is carried forward from the last weeks that asked.";

function seriesLines(series, figure, format, limits) {
  return series.map(({ key, name, rows }) => ({
    style: key,
    limits,
    points: rows.map((row) => ({
      time: row.time,
      step: row.first_week,
      value: row[figure],
      margin: row[`${figure}_moe`],
      isBridged: Boolean(row.is_bridged),
      when: periodText(row),
      text: `${name}: ${withMargin(row[figure], row[`${figure}_moe`], format)}${row.is_bridged ? ", bridged" : ""}`,
    })),
  }));
}

const withoutBand = (line) => ({ ...line, points: line.points.map((point) => ({ ...point, margin: null })) });

const seriesLegend = (series, figure) =>
  legend([
    ...series.map(({ key, name }) => [`stroke ${key}`, name]),
    isBridged(series) && ["stroke smoothed dashed", "Bridged (ours)"],
    series.some(({ rows }) => having(rows, `${figure}_moe`).length) && [`shade ${series[0].key}`, "90% margin of error"],
  ]);

/** A state's or the nation's series adds up the counties that are loaded. Gives their number, where that is not all of them. */
function partialCount(place) {
  const count = tables.area_counts.of(place)[0]?.county_count;
  return count > 0 && count < place.counties.filter(isInStates).length && count;
}
const restsOn = (place) => partialCount(place) && `Need is that of the ${countyCount(partialCount(place))} that the ACS tables cover.`;

const breakNote = ([{ rows }]) => rows.at(-1).first_week - rows[0].first_week >= rows.length && "The line breaks where survey weeks are not loaded.";

function seriesTable(place) {
  const rows = SERIES.flatMap(({ name, table }) => table.of(place).map((row) => ({ ...periodByWeek.get(row.first_week), ...row, name })));
  return dataTable(`index-${place.id}`, rows, [
    { title: "Place", value: () => place.label, savedOnly: true },
    { title: "Series", value: "name" },
    { title: "From", value: "first_day" },
    { title: "To", value: "last_day" },
    { title: "Index", value: "hsi", format: indexText },
    { title: "Index margin", value: "hsi_moe", format: indexText },
    { title: "Renters at risk (%)", value: "renter_pct", format: percent },
    { title: "Renters margin", value: "renter_pct_moe", format: percent },
    { title: "Bridged", value: (row) => Boolean(row.is_bridged), text: yesOrNo },
  ]);
}

function monthsTable(place, months) {
  const caveat = monthCaveat(place);
  const detail = place.state
    ? [{ title: "Addresses", value: "addresses", format: whole }, { title: "Status", value: "era_status", savedOnly: true }]
    : [{ title: "Counties published", value: "published", format: whole }, { title: "Counties suppressed", value: "suppressed", format: whole }];
  return dataTable(`era-by-month-${place.id}`, months, [
    { title: "Place", value: () => place.label, savedOnly: true },
    { title: "Month", value: "month_start", text: monthText },
    { title: PAID, value: "amount", format: dollars, gap: (month) => GAP_NAMES[month.era_status ?? "suppressed"] },
    ...detail,
    { title: "ERA note", value: () => caveat, savedOnly: true },
  ]);
}

/** Why a series is missing. Counties that have a baseline came nearest to it, so their reason is the one to give. */
const seriesReason = (place, { reason }) => commonest(having(countiesIn(place), "baseline_pct_at_risk"), reason) ?? commonest(countiesIn(place), reason);

/** Aid above need, on one time axis. Gives the panel, and a gap for a half that is missing. */
function aidAndNeed(place) {
  const months = monthsOf(place);
  const series = seriesOf(place, "renter_pct");
  const bars = months.map((month) => {
    const isSuppressed = month.amount === null && (month.era_status ?? "suppressed") === "suppressed";
    const text = month.amount === null ? GAP_NAMES[month.era_status ?? "suppressed"] : dollars(month.amount);
    return { start: timeOf(month.month_start), end: monthEnd(month.month_start), value: month.amount, isSuppressed, when: monthText(month.month_start), text };
  });
  const [hasAid, hasNeed] = [having(bars, "value").some((bar) => bar.value !== 0), series.length > 0];
  const aidReason = bars.some((bar) => bar.isSuppressed)
    ? "Each month with payments is suppressed, so that no small group of addresses shows."
    : (commonest(countiesIn(place), "month_reason") ?? "No payment was made there.");
  const gaps = [!hasAid && gap("ERA by month", aidReason), !hasNeed && gap("Renters at risk over time", seriesReason(place, SERIES[0]))];
  if (!hasAid && !hasNeed) return gaps;

  // In so low a chart, a second band would hide the first.
  const lines = seriesLines(series, "renter_pct", percent, [0, 100]).map((line, i) => (i ? withoutBand(line) : line));
  const span = extent([...(hasAid ? bars.flatMap((bar) => [bar.start, bar.end]) : []), ...lines.flatMap((line) => line.points).map((point) => point.time)]);
  const height = hasAid && hasNeed ? 150 : 280;
  const hidden = bars.filter((bar) => bar.isSuppressed).length;
  const aid = hasAid && [
    html("h3", {}, `${PAID} each month`),
    timeChart({ label: `${PAID} each month`, bars, span, height, format: shortDollars }),
    hidden > 0 && legend([["withheld", `Suppressed, so that no small group shows: ${counted(hidden, "month")}`]]),
  ];
  const need = hasNeed && [
    html("h3", {}, "Renters at risk of eviction"),
    timeChart({ label: "Renters at risk of eviction", lines, span, height, format: shortPercent }),
    seriesLegend(series, "renter_pct"),
  ];
  const title = hasAid && hasNeed ? "When aid came, and how need moved" : hasAid ? "When aid came" : "How need moved";
  const remarks = [
    hasAid && !place.state && "The dollars leave out suppressed months, and counties that are not covered.",
    hasAid && monthCaveat(place),
    hasNeed && breakNote(series),
    hasNeed && restsOn(place),
  ];
  const figures = hasAid ? figuresBehind(() => monthsTable(place, months), "Show the months") : figuresBehind(() => seriesTable(place));
  return [panel("aid-and-need", title, null, aid, need, remarks.some(Boolean) && note(remarks), figures), ...gaps];
}

function indexOverTime(place) {
  const series = seriesOf(place, "hsi");
  const absent = SERIES.filter(({ key }) => !series.some((present) => present.key === key));
  const gaps = absent.map((missing) => gap(`The ${missing.key} index`, seriesReason(place, missing)));
  if (!series.length) return gaps;
  const label = "Housing Stability Index over time";
  const chart = timeChart({ label, lines: seriesLines(series, "hsi", indexText, [0, 1]), includes: [1], height: 290, format: (value) => value.toFixed(2) });
  const remarks = note(
    isBridged(series) && BRIDGED,
    breakNote(series),
    restsOn(place),
    place.owner_income_source === "S2503" && "Owners' incomes come from ACS table S2503, because S2506 is not loaded.",
  );
  const lead = "1 is as stable as before the pandemic. Lower means that more households are at risk.";
  return [panel("index-over-time", label, lead, chart, seriesLegend(series, "hsi"), remarks, figuresBehind(() => seriesTable(place))), ...gaps];
}

/** Each state's index on one scale, against the nation's. */
function statesOverTime() {
  const lineOf = (place, { key }) => seriesLines(seriesOf(place, "hsi").filter((series) => series.key === key), "hsi", indexText)[0];
  const series = SERIES.find(({ table }) => states.some((state) => having(table.of(state), "hsi").length));
  const drawn = series ? states.map((state) => ({ state, line: lineOf(state, series) })).filter(({ line }) => line) : [];
  if (drawn.length < 2) return null;
  const points = drawn.flatMap(({ line }) => line.points);
  const [times, [lowest, top]] = ["time", "value"].map((name) => extent(points.map((point) => point[name])));
  const [x, y] = [linear(times, [4, 126]), linear([lowest, top], [60, 4])];
  const national = lineOf(nation, series);
  const cells = drawn.map(({ state, line }) =>
    html("a", { href: state.href },
      html("span", {}, state.name), html("small", {}, indexText(line.points.at(-1).value)),
      fill(canvas(130, 64, national && lineMarks({ ...withoutBand(national), style: "nation" }, x, y), lineMarks(line, x, y)), { "aria-hidden": "true" }, [])));
  const lead = `By ${series.source}, from ${monthText(times[0])} to ${monthText(times[1])}, with the latest value. Each box runs from ${indexText(lowest)} at the foot to ${indexText(top)} at the top.`;
  const keys = legend([[`stroke ${series.key}`, "The state"], points.some((point) => point.isBridged) && ["stroke smoothed dashed", "Bridged"], national && ["stroke nation", "The nation"]]);
  return panel("states-over-time", "The index in each state", lead, keys, html("div", { class: "multiples" }, cells));
}

/** What was observed in a county: a panel for each outcome. */
function outcomePanels(county) {
  function outcome(id, title, lead, rows, figure, pointOf, dateColumn) {
    const points = having(rows, figure).map((row) => ({ ...pointOf(row), value: row[figure], text: percent(row[figure]) }));
    if (!points.length) return gap(title, county.outcome_reason);
    const chart = timeChart({ label: title, lines: [{ style: "outcome", points }], height: 210, leastMonths: 12, format: shortPercent, printed: "narrow" });
    const columns = [{ title: "Place", value: () => county.label, savedOnly: true }, dateColumn, { title: `${title} (%)`, value: figure, format: percent }];
    const latest = points.at(-1);
    return panel(id, title, `${latest.text} in ${latest.when}. ${lead}`, chart, figuresBehind(() => dataTable(`${id}-${county.id}`, rows, columns)));
  }
  const month = ({ month_start: date }) => ({ time: timeOf(date), step: 12 * date.slice(0, 4) + Number(date.slice(5, 7)), when: monthText(date) });
  const year = ({ eviction_year: step }) => ({ time: Date.UTC(step), step, when: String(step) });
  return [
    outcome("delinquency", "Mortgages 90 days late", "From CFPB and FHFA.", tables.delinquency.of(county), "late_pct", month, { title: "Month", value: "month_start", text: monthText }),
    outcome("evictions", "Renters threatened with eviction", "From the Eviction Lab.", tables.evictions.of(county), "threatened_pct", year, { title: "Year", value: "eviction_year" }),
  ];
}
