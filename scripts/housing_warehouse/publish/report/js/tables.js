// Tables that sort, filter and save themselves, and keep their order in the link.
// A column has a `title` and a `value`: a field's name or a function. It may have `format`, which marks a number,
// `text` for other display, `link` to a place, `gap` for a missing value, and `unit`, `margin` and `savedOnly` for a file.
// Where its figures cannot all be ranked together, `tier` gives each row a number, and a lower tier comes first.

const valueIn = ({ value }, row) => (typeof value === "function" ? value(row) : row[value]) ?? null;

function tableCell(column, row) {
  const value = valueIn(column, row);
  const kind = column.format ? "number" : value?.length > 28 ? "prose" : "";
  if (value === null) return html("td", { class: `${kind} missing` }, column.gap?.(row) ?? "–");
  const text = (column.format ?? column.text ?? String)(value, row);
  const bar = column.bar && html("span", { class: "bar", style: `width: ${Math.max(0, Math.min(100, value))}%` });
  return html("td", { class: column.bar ? `${kind} barred` : kind }, bar, column.link?.(row) ? linkTo(column.link(row), text) : text);
}

function sortedBy(rows, column, sign) {
  const keys = rows.map((row) => ({ row, value: valueIn(column, row), tier: column.tier?.(row) ?? 0 }));
  return keys.sort((a, b) => (a.value === null) - (b.value === null) || a.tier - b.tier || sign * ((a.value > b.value) - (a.value < b.value))).map(({ row }) => row);
}

/** `name` names the saved file, and the table's choices in the link. `search` is the label of a filter, if one is wanted. */
function dataTable(name, allRows, columns, { search, limit = 12, sorts = true } = {}) {
  const shown = columns.filter((column) => !column.savedOnly);
  const keyOf = (column) => column.key ?? slug(column.title);
  const body = html("tbody");
  const status = html("span", { role: "status" });
  // Such as "paid" or "-paid", which is from the highest down.
  const chosen = Object.fromEntries(["sort", "filter", "rows"].map((part) => [part, choice(`${name}-${part}`) ?? ""]));
  const choose = (part, value) => (remember(`${name}-${part}`, (chosen[part] = value)), draw());
  const most = () => Math.max(limit, Number(chosen.rows) || 0);
  const box = search && html("input", { type: "search", class: "control", value: chosen.filter, placeholder: search, "aria-label": search, input: () => choose("filter", box.value) });
  const more = html("button", { class: "control", click: () => choose("rows", most() + 200) }, "Show more");
  let [rows, texts] = [allRows, null];

  const headings = shown.map((column) => {
    const [first, second] = column.format ? [`-${keyOf(column)}`, keyOf(column)] : [keyOf(column), `-${keyOf(column)}`];
    return html("th", { scope: "col", class: column.format && "number" }, sorts ? html("button", { click: () => choose("sort", chosen.sort === first ? second : first) }, column.title) : column.title);
  });

  function draw() {
    const filter = box ? chosen.filter : "";
    rows = allRows;
    if (filter) {
      texts ??= allRows.map((row) => spellings(columns.filter((column) => column.searched).map((column) => valueIn(column, row)).join(" ")).join(" "));
      const matches = matcher(filter);
      rows = rows.filter((_, i) => matches(texts[i]));
    }
    shown.forEach((column, i) => {
      const sign = sorts && { [keyOf(column)]: 1, [`-${keyOf(column)}`]: -1 }[chosen.sort];
      headings[i].ariaSort = sign === 1 ? "ascending" : sign === -1 ? "descending" : null;
      if (headings[i].ariaSort) rows = sortedBy(rows, column, sign);
    });
    body.replaceChildren(...rows.slice(0, most()).map((row) => html("tr", {}, shown.map((column) => tableCell(column, row)))));
    more.hidden = rows.length <= most();
    const count = more.hidden ? counted(rows.length, "row") : `${whole(most())} of ${whole(rows.length)} rows`;
    status.textContent = !filter ? (more.hidden ? "" : count) : rows.length ? `${count} with “${filter}”` : "Nothing matches.";
  }

  draw();
  const table = html("table", {}, html("thead", {}, html("tr", {}, headings)), body);
  const save = html("button", { class: "save control", click: () => saveCsv(name, rows, columns, save.closest(".panel")) }, "Save as CSV");
  return html("div", { class: "table" }, box, html("div", { class: "scroll" }, table), html("p", { class: "tools" }, status, more, save));
}

/** A chart's figures, made when they are asked for. */
const figuresBehind = (name, rows, columns, label = "Show the figures") => foldedAway(name, label, () => dataTable(name, rows, columns));

/** Leaves out the columns in which no row has a value. */
const withValues = (rows, columns) => columns.filter((column) => rows.some((row) => valueIn(column, row) !== null));

const COUNTY_COLUMNS = [
  { title: "County", value: "label", link: (county) => county, searched: true },
  { title: "County code", value: "id", searched: true, savedOnly: true },
];
