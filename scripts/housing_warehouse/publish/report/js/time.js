// Panels that follow a place through time.

const monthCaveat = (place) => countiesIn(place).some((county) => county.months_lack_files) && "Some payment files are missing.";
const isBridged = (series) => series.some(({ rows }) => rows.some((row) => row.is_bridged));

function seriesLines(series, figure, format, most = 1) {
  return series.map(({ key, name, rows }) => ({
    style: key,
    points: rows.map((row) => ({
      time: row.time,
      step: row.first_week,
      value: row[figure],
      ...(isKnown(row[`${figure}_moe`]) && { low: Math.max(0, row[figure] - row[`${figure}_moe`]), high: Math.min(most, row[figure] + row[`${figure}_moe`]) }),
      isBridged: Boolean(row.is_bridged),
      when: periodText(row),
      text: `${name}: ${withMargin(row[figure], row[`${figure}_moe`], format)}${row.is_bridged ? ", bridged" : ""}`,
    })),
  }));
}

const withoutBand = (line) => ({ ...line, points: line.points.map((point) => ({ ...point, low: null, high: null })) });

const seriesLegend = (series, figure) =>
  legend([
    ...series.map(({ key, name }) => [`stroke ${key}`, name]),
    isBridged(series) && ["stroke smoothed dashed", "Bridged (ours)"],
    series.some(({ rows }) => having(rows, `${figure}_moe`).length) && [`shade ${series[0].key}`, "90% margin of error"],
  ]);

/** In the middle of its month, as a bar is. */
const monthPoint = ({ month_start: date }) => ({ time: timeOf(date) + 15 * DAY, step: 12 * date.slice(0, 4) + Number(date.slice(5, 7)), when: monthText(date) });

const breakNote = ([{ rows }]) => rows.at(-1).first_week - rows[0].first_week >= rows.length && "The line breaks where survey weeks are not loaded.";

function seriesTable(name, place) {
  const rows = SERIES.flatMap((series) => series.table.of(place).map((row) => ({ ...withPeriod(row), series: series.name })));
  const figure = (title, value, format, unit) => ({ title, value, unit, margin: `${value}_moe`, format: (number, row) => withMargin(number, row[`${value}_moe`], format) });
  return figuresBehind(name, rows, [
    { title: "Series", value: "series" },
    { title: "From", value: "first_day" },
    { title: "To", value: "last_day" },
    figure("Index", "hsi", indexText),
    figure("Renters at risk, self-reported", "renter_pct", percent, "%"),
    ...withValues(rows, [{ title: "Bridged", value: "is_bridged", text: yesOrNo }]),
  ]);
}

const seriesCredit = (series) => credit(series.some(({ key }) => key === "smoothed") ? "ours" : null, INDEX_SOURCES);

function monthsTable(place, months) {
  const caveat = monthCaveat(place) || null;
  const detail = place.kind === "county"
    ? [{ title: "Addresses", value: "addresses", format: whole }, { title: "Status", value: "era_status", savedOnly: true }]
    : [{ title: "Counties published", value: "published", format: whole }, { title: "Counties suppressed", value: "suppressed", format: whole }];
  return figuresBehind("aid-by-month", months, [
    { title: "Month", value: "month_start", text: monthText },
    { title: PAID, value: "amount", unit: "$", format: dollars, gap: (month) => GAP_NAMES[month.era_status ?? "suppressed"] },
    ...detail,
    { title: `${AID} note`, value: () => caveat, savedOnly: true },
  ], "Show the months");
}

function filingsOverTime(place) {
  const { rows, title, where, publisher, unit, format, tickFormat, reason } = monthlyFilings(place);
  if (!rows.length) return gap("filings over time", reason);
  const points = rows.map((row) => ({ ...monthPoint(row), ...row, text: `${format(row.value)}${row.is_provisional ? ", provisional" : ""}` }));
  const provisional = points.filter((point) => point.is_provisional);
  const lines = [{ style: "filings", points: points.filter((point) => !point.is_provisional) }, ...provisional.map((point) => ({ style: "filings provisional", points: [point] }))];
  const columns = [{ title: "Covers", value: () => where, savedOnly: true }, { title: "Month", value: "month_start", text: monthText }, { title, value: "value", unit, format }, { title: "Provisional", value: "is_provisional", text: yesOrNo }];
  return panel("filings-over-time", title, `${capitalised(where)}, by ${PUBLISHERS[publisher]}.`,
    timeChart({ label: title, lines, height: 240, format: tickFormat }),
    provisional.length > 0 && legend([["hollow filings", `Provisional: ${provisional.length > 2 ? counted(provisional.length, "month") : listed(provisional.map(({ when }) => when))}`]]),
    credit(publisher),
    figuresBehind("filings", rows, columns, "Show the filings"));
}

function aidOverTime(place) {
  const months = monthsOf(place);
  const bars = months.map((month) => {
    const isSuppressed = month.amount === null && (month.era_status ?? "suppressed") === "suppressed";
    const text = month.amount === null ? GAP_NAMES[month.era_status ?? "suppressed"] : dollars(month.amount);
    return { start: timeOf(month.month_start), end: monthEnd(month.month_start), value: month.amount, isSuppressed, when: monthText(month.month_start), text };
  });
  const hidden = bars.filter((bar) => bar.isSuppressed).length;
  if (!bars.some((bar) => bar.value)) {
    return gap("aid by month", hidden ? plainly("suppressed") : whyNot(place, "month_code"));
  }
  const label = `${PAID} each month`;
  const span = extent(bars.flatMap((bar) => [bar.start, bar.end]));
  return panel("aid-over-time", label, sentences(`${aidSource(place)}.`, place.kind !== "county" && "Published counties only.", monthCaveat(place)),
    timeChart({ label, bars, span, height: place.kind === "county" ? 200 : 340, format: shortDollars }),
    hidden > 0 && legend([["withheld", `Suppressed: ${counted(hidden, "month")}`]]),
    credit("era"),
    monthsTable(place, months));
}

function riskOverTime(place) {
  const series = seriesOf(place, "renter_pct");
  if (!series.length) return gap("renters at risk", whyNoFigure(place, SERIES[0], "renter_pct"));
  // A second band would hide the first.
  const lines = seriesLines(series, "renter_pct", percent, 100).map((line, i) => (i ? withoutBand(line) : line));
  const label = "Renters at risk, self-reported";
  return panel("risk-over-time", label, "This is what renters expected. It is not a count of evictions.",
    timeChart({ label, lines, height: 220, format: shortPercent }),
    seriesLegend(series, "renter_pct"),
    seriesCredit(series),
    seriesTable("renters-at-risk", place));
}

function indexOverTime(place) {
  const series = seriesOf(place, "hsi");
  // A region has only the smoothed series.
  const absent = SERIES.slice(0, place.kind === "region" ? 1 : 2).filter(({ key }) => !series.some((present) => present.key === key));
  const gaps = absent.map((missing) => gap(series.length ? `the ${missing.key} index` : "the index", whyNoFigure(place, missing, "hsi")));
  if (!series.length) return gaps;
  const label = "The index over time";
  const chart = timeChart({ label, lines: seriesLines(series, "hsi", indexText), includes: [1], height: 220, format: (value) => value.toFixed(2) });
  const remarks = note(breakNote(series));
  return [panel("index-over-time", label, `1 is as stable as ${BASELINE}.`, chart, seriesLegend(series, "hsi"), remarks, seriesCredit(series), seriesTable("index", place)), ...gaps];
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
  const cells = () => drawn.map(({ state, line }) =>
    html("a", { href: state.href },
      html("span", {}, state.name), html("small", {}, indexText(line.points.at(-1).value)),
      fill(canvas(130, 64, national && lineMarks({ ...withoutBand(national), style: "nation" }, x, y), lineMarks(line, x, y)), { "aria-hidden": "true" }, [])));
  const lead = `By ${series.source}, ${monthText(times[0])} to ${monthText(times[1])}, with the latest value. Each box runs from ${indexText(lowest)} to ${indexText(top)}. Bands are 90% margins.`;
  const keys = legend([[`stroke ${series.key}`, "The state"], points.some((point) => point.isBridged) && ["stroke smoothed dashed", "Bridged"], national && ["stroke nation", "The nation"]]);
  const make = () => panel("states-over-time", "The index in each state", lead, keys, html("div", { class: "multiples" }, cells()), seriesCredit([series]));
  return foldedAway("states", "Show the index in each state", make);
}
