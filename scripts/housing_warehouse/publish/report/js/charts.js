// Charts, as SVG. Their colours and line styles are classes in charts.css.

const linear = ([from, to], [start, end]) => (value) => start + ((value - from) / (to - from || 1)) * (end - start);
const pathThrough = (points) => `M${points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join("L")}`;
const canvas = (width, height, ...children) => svg("svg", { viewBox: `0 0 ${width} ${height}`, class: "chart" }, children);

/** Round values that span the given ones. */
function roundTicks(values, count = 4) {
  const [low, high] = extent(values);
  const rough = (high - low || Math.abs(high) || 1) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.8);
  const first = Math.floor(low / step + 1e-9);
  const length = Math.max(2, Math.ceil(high / step - 1e-9) - first + 1);
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

/** The first days of months or years, as many as fit. */
function timeTicks([start, end], width, leastMonths) {
  const step = [1, 3, 6, 12, 24, 60, 120].find((months) => months >= leastMonths && (end - start) / (30.4 * DAY * months) < width / (months < 12 ? 72 : 44)) ?? 240;
  const ticks = [];
  for (let month = Math.floor((new Date(start).getUTCFullYear() * 12) / step) * step; Date.UTC(2000, month - 24000) <= end; month += step) {
    const time = Date.UTC(2000, month - 24000);
    if (time >= start) ticks.push([time, step < 12 ? shortMonth(time) : String(month / 12)]);
  }
  return ticks;
}

const gridLines = (ticks, y, left, right, format) =>
  ticks.map((tick) => [
    svg("line", { class: tick === 0 ? "axis" : "grid", x1: left, x2: right, y1: y(tick), y2: y(tick) }),
    svg("text", { x: left - 6, y: y(tick) + 4, "text-anchor": "end" }, format(tick)),
  ]);

/** Splits points wherever `breaks(previous, next)`. */
const runs = (points, breaks) =>
  points.reduce((all, point, i) => (i && !breaks(points[i - 1], point) ? all.at(-1).push(point) : all.push([point]), all), []);

/**
 * A line with its margin as a band. A point has time, value and step, and may have low, high and isBridged.
 * The line breaks where a step is skipped, and is dashed where it is bridged.
 */
function lineMarks({ style, points }, x, y) {
  const at = (point, name = "value") => [x(point.time), y(point[name])];
  const skips = (previous, next) => next.step !== previous.step + 1;
  const bands = runs(having(points, "low"), skips).map((run) =>
    svg("path", { class: "band", d: `${pathThrough([...run.map((point) => at(point, "high")), ...run.map((point) => at(point, "low")).reverse()])}Z` }));
  const lines = runs(points, skips).map((run) => {
    const isSpeck = x(run.at(-1).time) - x(run[0].time) < 4;
    if (isSpeck) return run.map((point) => svg("circle", { class: "dot", cx: at(point)[0], cy: at(point)[1], r: 3 }));
    return runs(run, (previous, next) => previous.isBridged !== next.isBridged).map((part, i, parts) => {
      const joined = i ? [parts[i - 1].at(-1), ...part] : part;
      return svg("path", { class: part[0].isBridged ? "line bridged" : "line", d: pathThrough(joined.map((point) => at(point))) });
    });
  });
  return svg("g", { class: style }, bands, lines);
}

/** Lines or bars over time. A bar has start, end and value, or else isSuppressed. Each point and bar has `when` and `text`. */
function timeChart({ label, lines = [], bars = [], span, format, includes = [0], height = 220, leastMonths = 1 }) {
  const points = lines.flatMap((line) => line.points);
  const reach = points.flatMap(({ value, low, high }) => [value, low, high]).filter(isKnown);
  const ticks = roundTicks([...includes, ...reach, ...having(bars, "value").map((bar) => bar.value)], height > 160 ? 4 : 3);
  const [first, last] = span ?? extent(points.map((point) => point.time));
  // A short series gets room on both sides, so that one month does not fill the chart.
  const room = Math.max(0, (span ? 365 : 90) * DAY - (last - first)) / 2;
  const times = [first - room, last + room];

  return fitted((width, isPrinting) => {
    const bottom = (isPrinting ? Math.min(170, height) : height) - 22;
    const x = linear(times, [50, width - 12]);
    const y = linear([ticks[0], ticks.at(-1)], [bottom, 10]);
    const bridged = extent(points.filter((point) => point.isBridged).map((point) => x(point.time)));
    const picture = canvas(width, bottom + 22,
      bridged[0] < bridged[1] && svg("rect", { class: "bridge", x: bridged[0], width: bridged[1] - bridged[0], y: 10, height: bottom - 10 }),
      gridLines(ticks, y, 50, width - 12, format),
      bridged[1] - bridged[0] > 50 && svg("text", { x: bridged[0] + 5, y: bottom - 6, class: "aside" }, "Bridged"),
      timeTicks(times, width - 62, leastMonths).map(([time, text]) => [
        svg("line", { class: "axis", x1: x(time), x2: x(time), y1: bottom, y2: bottom + 4 }),
        svg("text", { x: Math.min(x(time), width - 3.4 * text.length), y: bottom + 17, "text-anchor": "middle" }, text),
      ]),
      bars.map(({ start, end, value, isSuppressed }) => {
        const across = { x: x(start) + 0.5, width: Math.max(1, x(end) - x(start) - 1.5) };
        if (isSuppressed) return svg("rect", { class: "withheld", ...across, y: 10, height: bottom - 10 });
        return isKnown(value) && svg("rect", { class: "paid", ...across, y: Math.min(y(value), y(0)), height: Math.abs(y(0) - y(value)) });
      }),
      lines.map((line) => lineMarks(line, x, y)));

    const marks = [...points, ...bars.map((bar) => ({ ...bar, time: (bar.start + bar.end) / 2 }))];
    const items = distinct(marks.map((mark) => mark.time)).sort((a, b) => a - b).map((time) => {
      const here = () => marks.filter((mark) => mark.time === time);
      return { x: x(time), y: bottom / 2, lines: () => [here()[0].when, ...here().map((mark) => mark.text)] };
    });
    return explorable(picture, label, items, (item) => svg("line", { x1: item.x, x2: item.x, y1: 10, y2: bottom }));
  });
}

const ring = (item) => svg("circle", { cx: item.x, cy: item.y, r: 6 });

/** A dot for each county. An axis has a title, a value and a format, and may have a tickFormat. */
function scatterChart(label, rows, across, up, { style, height = 330 }) {
  const ticksOf = (axis, count) => roundTicks([...(axis.includes ?? []), ...rows.map((row) => valueIn(axis, row))], count);
  return fitted((width) => {
    const [xTicks, yTicks, bottom] = [ticksOf(across, width / 110), ticksOf(up, 4), height - 40];
    const x = linear([xTicks[0], xTicks.at(-1)], [50, width - 20]);
    const y = linear([yTicks[0], yTicks.at(-1)], [bottom, 28]);
    const items = rows.map((row) => ({
      x: x(valueIn(across, row)),
      y: y(valueIn(up, row)),
      href: row.href,
      lines: () => [row.label, ...[across, up].map((axis) => `${axis.title}: ${axis.format(valueIn(axis, row), row)}`)],
    }));
    const picture = canvas(width, height,
      gridLines(yTicks, y, 50, width - 20, up.tickFormat ?? up.format),
      xTicks.map((tick) => svg("text", { x: x(tick), y: bottom + 17, "text-anchor": "middle" }, (across.tickFormat ?? across.format)(tick))),
      svg("text", { class: "title", x: 0, y: 12 }, `↑ ${up.title}`),
      svg("text", { class: "title", x: width, y: height - 4, "text-anchor": "end" }, `${across.title} →`),
      svg("g", { class: `dots ${style}` }, items.map((item) => svg("circle", { cx: item.x.toFixed(1), cy: item.y.toFixed(1), r: rows.length > 150 ? 2.8 : 4.5 }))));
    return explorable(picture, label, items, ring);
  });
}

/** One county among others, along one measure. */
function stripChart(county, peers, measure) {
  const ends = extent(peers.map((peer) => peer[measure.value]));
  return fitted((width) => {
    const x = linear(ends, [8, width - 8]);
    const items = peers.map((peer) => ({ x: x(peer[measure.value]), y: 9, href: peer.href, lines: () => [peer.label, figureText(measure, peer)] }));
    const picture = canvas(width, 34,
      svg("line", { class: "grid", x1: 8, x2: width - 8, y1: 9, y2: 9 }),
      svg("g", { class: "dots peers" }, items.map((item) => svg("circle", { cx: item.x.toFixed(1), cy: 9, r: 3.5 }))),
      svg("g", { class: measure.style }, svg("circle", { class: "dot own", cx: x(county[measure.value]), cy: 9, r: 7 })),
      svg("text", { x: 2, y: 31 }, `Lowest: ${measure.format(ends[0])}`),
      svg("text", { x: width - 2, y: 31, "text-anchor": "end" }, `Highest: ${measure.format(ends[1])}`));
    return explorable(picture, `${measure.name} in each county of ${county.state.name}`, items, ring);
  });
}

/** Keys are pairs of a class and its meaning. */
const legend = (keys) => html("p", { class: "legend" }, keys.filter(Boolean).map(([style, text]) => html("span", {}, html("i", { class: style }), text)));
