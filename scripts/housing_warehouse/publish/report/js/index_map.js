// Argonne's maps: for each period, the index in five bins, and the owners' and renters' parts.

const BIN_COLOURS = RAMPS.smoothed.toReversed();

/** The smoothed index keeps one scale in all periods, so that a change of colour is a change of index. */
const smoothedScale = colourScale(tables.smoothed.sample("hsi", 20000), BIN_COLOURS, (value) => Number(value?.toFixed(3)));

/** The published bins are the mart's own. Each but the first is labelled with its least index. */
function binScale(rows) {
  const bins = [...grouped(having(rows, "hsi_bin"), "hsi_bin")].sort(([a], [b]) => a - b);
  return { names: bins.map(([bin]) => `Bin ${bin}`), colours: bins.map(([bin]) => BIN_COLOURS[bin - 1]), cuts: bins.slice(1).map(([, members]) => extent(members.map((row) => row.hsi))[0]) };
}

const INDEX_PARTS = [
  { id: "index-whole", name: "The index", figure: "hsi", format: indexText, ends: ["Least stable", "Most stable"] },
  { id: "index-owners", name: "Owners at risk", figure: "owner_pct", format: finePercent, tickFormat: shortPercent, ends: ["Fewer at risk", "More at risk"] },
  { id: "index-renters", name: "Renters at risk", figure: "renter_pct", format: percent, tickFormat: shortPercent, ends: ["Fewer at risk", "More at risk"] },
];

function indexMap(area) {
  const periodsOf = ({ table }) => table.of(area.counties.find(table.has) ?? {}).map(withPeriod);
  const hasIndex = ({ table }) => area.counties.some((county) => isKnown(table.last(county)?.hsi));
  // The published series comes first, unless it has only a part.
  const options = SERIES.toReversed().filter((each) => periodsOf(each).length).sort((a, b) => !hasIndex(a) - !hasIndex(b));
  if (!options.length || !layoutOf(area)) return null;
  const maps = INDEX_PARTS.map((part) => {
    const [[picture, paint], key] = [countyMap(area, `Map by county: ${part.name}`), html("div", { class: "key" })];
    return { ...part, picture, paint, key, box: html("figure", { id: part.id }, html("figcaption", {}, part.name), picture, key) };
  });
  const [when, lead, sources] = [html("output", { id: "period-shown" }), html("span"), credit()];
  const slider = html("input", { id: "period", class: "control", type: "range", min: 0, "aria-label": "Period", input: show, change: () => remember("period", week) });
  let [series, shownPeriods, week] = [null, [], Number(choice("period")) || Infinity];

  function show() {
    const period = shownPeriods[slider.value];
    week = period.first_week;
    when.textContent = periodText(period) + (period.is_bridged ? ", bridged" : "");
    slider.setAttribute("aria-valuetext", when.textContent);
    const rows = new Map(counties.map((county) => [county, series.table.find(county, "first_week", week) ?? {}]));
    for (const { name, figure, format, tickFormat, ends, picture, paint, key } of maps) {
      const isBinned = figure === "hsi" && series === PUBLISHED;
      if (picture.toggleAttribute("hidden", !area.counties.some((county) => isKnown(rows.get(county)[figure])))) {
        key.replaceChildren(html("p", { class: "absent" }, `There is no map: ${whyNoFigure(area, series, figure)}.`));
        continue;
      }
      const scale = isBinned ? binScale([...rows.values()]) : figure === "hsi" ? smoothedScale : colourScale([...rows.values()].map((row) => row[figure]), RAMPS.smoothed);
      const gaps = paint((county) => {
        const [row, reason] = [rows.get(county), surveyCode(county, series, figure)];
        if (!isKnown(row[figure])) return { missing: "no_data", reason, lines: () => [GAP_NAMES.no_data, asSentence(reason)] };
        const lines = () => [`${name}: ${withMargin(row[figure], row[`${figure}_moe`], format)}`, isBinned && `Bin ${row.hsi_bin} of 5, where 1 is the least stable`];
        return { colour: isBinned ? BIN_COLOURS[row.hsi_bin - 1] : scale.colourOf(row[figure]), lines };
      });
      key.replaceChildren(...mapLegend(scale, tickFormat ?? format, ends, figure === "hsi" || maps[0].picture.hasAttribute("hidden") ? gaps : []));
    }
  }

  function choose(chosen) {
    [series, shownPeriods] = [chosen, periodsOf(chosen)];
    slider.max = shownPeriods.length - 1;
    slider.value = Math.max(0, shownPeriods.findLastIndex((row) => row.first_week <= week));
    slider.hidden = shownPeriods.length < 2;
    lead.textContent = series === PUBLISHED
      ? "Darker is less stable. Each of Argonne's five bins holds a fifth of the nation's counties that have an index in that period."
      : "Darker is less stable. The index has one scale for all periods. On the maps of owners and renters, each colour holds a fifth of the nation's counties in that period.";
    sources.replaceChildren(...seriesCredit([series]).childNodes);
    show();
  }

  const controls = html("div", { class: "controls" }, chooser("series", options, choose), slider, when);
  return panel("index-map", "The index in each period", lead, controls, html("div", { class: "parts" }, maps.map(({ box }) => box)), sources);
}
