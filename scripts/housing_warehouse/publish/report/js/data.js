// The figures that figures.py packed.

function valuesOf({ steps, words, scale }) {
  const values = [];
  let last = 0;
  for (const item of steps) {
    const [step, count] = Array.isArray(item) ? item : [item, 1];
    for (let i = 0; i < count; i++) values.push(step === null ? null : words ? words[(last += step)] : (last += step) / scale);
  }
  return values;
}

function unpack({ length, columns, areas }) {
  const named = Object.entries(columns);
  const read = (column, i) => (column.values ??= valuesOf(column))[i];
  const row = (i) => Object.fromEntries(named.map(([name, column]) => [name, read(column, i)]));
  const rows = ([start, end]) => Array.from({ length: end - start }, (_, i) => row(start + i));
  // Files from before a county was renamed use its former code.
  const range = (place) => areas[place.id] ?? areas[place.former_id] ?? [0, 0];
  return {
    length,
    all: () => rows([0, length]),
    of: (place) => rows(range(place)),
    has: (place) => range(place)[1] > 0,
    /** Up to `count` values of one column, evenly spread. */
    sample(name, count) {
      const taken = Math.min(count, length);
      return Array.from({ length: taken }, (_, i) => read(columns[name], Math.floor((i * length) / taken)));
    },
    find(place, name, value) {
      const [start, end] = range(place);
      for (let i = start; i < end; i++) if (read(columns[name], i) === value) return row(i);
      return null;
    },
  };
}

const embedded = (id) => JSON.parse(document.getElementById(id).textContent);
const tables = Object.fromEntries(Object.entries(embedded("figures")).map(([name, table]) => [name, unpack(table)]));
const outlines = embedded("outlines");

const isKnown = (value) => value !== null && value !== undefined;
const having = (rows, name) => rows.filter((row) => isKnown(row[name]));
const total = (rows, name) => rows.reduce((sum, row) => sum + (row[name] ?? 0), 0);
const highest = (rows, name) => having(rows, name).reduce((best, row) => (best && best[name] >= row[name] ? best : row), null);
const distinct = (values) => [...new Set(values.filter(isKnown))];
const keyed = (rows, name) => new Map(rows.map((row) => [row[name], row]));

/** Each value with the number of rows that have it, the commonest first. */
function tally(rows, name) {
  const counts = new Map();
  for (const row of having(rows, name)) counts.set(row[name], (counts.get(row[name]) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}
const commonest = (rows, name) => tally(rows, name)[0]?.[0] ?? null;

/** One sum over another, in the rows that have both. */
function ratio(rows, above, below) {
  const known = having(having(rows, above), below);
  return total(known, below) ? total(known, above) / total(known, below) : null;
}

/** Lists of rows, by the value of a column. */
function grouped(rows, name) {
  const groups = new Map();
  for (const row of rows) (groups.get(row[name]) ?? groups.set(row[name], []).get(row[name])).push(row);
  return groups;
}

const settings = keyed(tables.settings.all(), "setting");
const setting = (name) => settings.get(name)?.setting_value;
const hasExtras = setting("with_extras") !== "false";
const isOwnScope = setting("era_scope") === "own";

const DAY = 86400000;
const timeOf = (date) => Date.parse(date);
const periods = [...tables.periods.all(), ...tables.smoothed_periods.all()].map((period) => ({ ...period, time: (timeOf(period.first_day) + timeOf(period.last_day)) / 2 }));
const periodByWeek = keyed(periods, "first_week");

/** The two series of the index, the one to prefer first. */
const SERIES = [
  hasExtras && { key: "smoothed", name: "Smoothed (ours)", source: "our smoothed model", table: tables.smoothed, reason: "smoothed_reason" },
  { key: "published", name: "Published method", source: "Argonne's published model", table: tables.published, reason: "hsi_reason" },
].filter(Boolean);

/** Each series that has this figure for the place, with its rows. */
function seriesOf(place, figure) {
  const rowsOf = ({ table }) => having(table.of(place), figure).map((row) => ({ ...periodByWeek.get(row.first_week), ...row }));
  return SERIES.map((series) => ({ ...series, rows: rowsOf(series) })).filter(({ rows }) => rows.length);
}
