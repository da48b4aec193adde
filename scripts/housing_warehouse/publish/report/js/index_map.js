// Argonne's maps: for each period, the index in five bins, and the owners' and renters' parts.

const BIN_COLOURS = RAMPS.smoothed.toReversed();

/** The smoothed index keeps one scale in all periods, so that a change of colour is a change of index. */
const smoothedScale = colourScale(tables.smoothed.sample("hsi", 20000), BIN_COLOURS, (value) => Number(value?.toFixed(3)));

/** The published bins are the mart's own. Each but the first is labelled with its least index. */
function binScale(rows) {
  const bins = [...grouped(having(rows, "hsi_bin"), "hsi_bin")].sort(([a], [b]) => a - b);
  return { colours: bins.map(([bin]) => BIN_COLOURS[bin - 1]), cuts: bins.slice(1).map(([, members]) => extent(members.map((row) => row.hsi))[0]) };
}

const INDEX_PARTS = [
  { id: "index-whole", name: "The index", figure: "hsi", format: indexText },
  { id: "index-owners", name: "Owners at risk", figure: "owner_pct", format: finePercent, tickFormat: shortPercent },
  { id: "index-renters", name: "Renters at risk", figure: "renter_pct", format: percent, tickFormat: shortPercent },
];

function indexMap(area) {
  const periodsOf = ({ table }) => (area.counties.find(table.has) ? table.of(area.counties.find(table.has)).map((row) => ({ ...periodByWeek.get(row.first_week), ...row })) : []);
  const seriesHas = ({ table }) => area.counties.some((county) => having(table.of(county), "hsi").length);
  const options = SERIES.toReversed().map((series) => ({ ...series, rows: periodsOf(series) })).filter(({ rows }) => rows.length);
  // The published series comes first, unless it has only a part.
  options.sort((a, b) => !seriesHas(a) - !seriesHas(b));
  if (!options.length || !layoutOf(area)) return null;
  const maps = INDEX_PARTS.map((part) => {
    const [[picture, paint], key] = [countyMap(area, `Map by county: ${part.name}`), html("div", { class: "key" })];
    return { ...part, paint, key, box: html("figure", { id: part.id }, html("figcaption", {}, part.name), picture, key) };
  });
  const when = html("output", { id: "period-shown" });
  const slider = html("input", { id: "period", type: "range", min: 0, "aria-label": "Period", input: show });
  let [series, week] = [null, Infinity];

  function show() {
    const period = series.rows[slider.value];
    week = period.first_week;
    when.textContent = periodText(period) + (period.is_bridged ? ", bridged" : "");
    slider.setAttribute("aria-valuetext", when.textContent);
    const rows = new Map(counties.map((county) => [county, series.table.find(county, "first_week", week) ?? {}]));
    for (const { name, figure, format, tickFormat, paint, key, box } of maps) {
      const isBinned = figure === "hsi" && series.key === "published";
      box.hidden = !area.counties.some((county) => isKnown(rows.get(county)[figure]));
      if (box.hidden) continue;
      const scale = isBinned ? binScale([...rows.values()]) : figure === "hsi" ? smoothedScale : colourScale([...rows.values()].map((row) => row[figure]), RAMPS.smoothed);
      const gaps = paint((county) => {
        const [row, reason] = [rows.get(county), county[series.reason]];
        if (!isKnown(row[figure])) return { missing: "no_data", reason, lines: () => [GAP_NAMES.no_data, asSentence(reason)] };
        const lines = () => [`${name}: ${withMargin(row[figure], row[`${figure}_moe`], format)}`, isBinned && `Bin ${row.hsi_bin} of 5, where 1 is the least stable`];
        return { colour: isBinned ? BIN_COLOURS[row.hsi_bin - 1] : scale.colourOf(row[figure]), lines };
      });
      key.replaceChildren(...mapLegend(scale, tickFormat ?? format, figure === "hsi" ? gaps : []));
    }
  }

  function choose(chosen) {
    series = chosen;
    slider.max = series.rows.length - 1;
    slider.value = Math.max(0, series.rows.findLastIndex((row) => row.first_week <= week));
    slider.hidden = series.rows.length < 2;
    show();
  }

  choose(options[0]);
  const controls = [chooser("Show", options, choose) || html("span", {}, series.name), slider, when];
  const lead = "Darker is less stable. The published bins, and each part's, are fifths of the nation's counties in that period.";
  return mapPanel("index-map", "The index in each period", lead, controls, html("div", { class: "parts" }, maps.map(({ box }) => box)));
}
