// Tables that sort, search and save themselves.
// A column has a `title` and a `value`: a field's name or a function. It may have `format`, which marks a number,
// `text` for other display, `link` to a place, `gap` and `reason` for a missing value, and `savedOnly`.

const valueIn = ({ value }, row) => (typeof value === "function" ? value(row) : row[value]) ?? null;

/** A spreadsheet would run text that starts like a formula. An apostrophe keeps it text. */
function csvField(value) {
  if (typeof value !== "string") return String(value ?? "");
  return `"${(/^(\s*[=+@-]|[\t\r])/.test(value) ? `'${value}` : value).replaceAll('"', '""')}"`;
}

/** What the banners say goes into each row, so that it travels with the figures. */
function saveCsv(name, rows, columns) {
  const caveats = sentences([...document.querySelectorAll(".caveat")].map((caveat) => caveat.textContent));
  const saved = caveats ? [...columns, { title: "Note", value: () => caveats }] : columns;
  const lines = [saved.map(({ title }) => title), ...rows.map((row) => saved.map((column) => valueIn(column, row)))];
  const text = `\ufeff${lines.map((line) => `${line.map(csvField).join(",")}\r\n`).join("")}`;
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  html("a", { href, download: `${byId("synthetic") ? "synthetic-" : ""}${name}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

function tableCell(column, row) {
  const value = valueIn(column, row);
  const kind = column.format ? "number" : value?.length > 28 ? "prose" : "";
  if (value === null) return html("td", { class: `${kind} missing`, title: column.reason && row[column.reason] }, column.gap?.(row) ?? "–");
  const text = (column.format ?? column.text ?? String)(value, row);
  const bar = column.bar && html("span", { class: "bar", style: `width: ${Math.max(0, Math.min(100, value))}%` });
  return html("td", { class: column.bar ? `${kind} barred` : kind }, bar, column.link?.(row) ? linkTo(column.link(row), text) : text);
}

/** `name` names the saved file. `search` is the label of a search box, if one is wanted. */
function dataTable(name, allRows, columns, { search, limit = 12, sorts = true } = {}) {
  const shown = columns.filter((column) => !column.savedOnly);
  const body = html("tbody");
  const status = html("span", { role: "status" });
  const box = search && html("input", { type: "search", placeholder: search, "aria-label": search, input: draw });
  const more = html("button", { click: () => ((limit += 200), draw()) }, "Show more");
  let [rows, order, texts] = [allRows, null, null];

  const headings = shown.map((column) => {
    const cell = html("th", { scope: "col", class: column.format && "number" }, sorts ? html("button", { click: sort }, column.title) : column.title);
    function sort() {
      order = { column, sign: order?.column === column ? -order.sign : column.format ? -1 : 1 };
      for (const other of headings) other.removeAttribute("aria-sort");
      cell.setAttribute("aria-sort", order.sign > 0 ? "ascending" : "descending");
      draw();
    }
    return cell;
  });

  function draw() {
    rows = [...allRows];
    if (box?.value) {
      texts ??= allRows.map((row) => folded(columns.filter((column) => column.searched).map((column) => valueIn(column, row)).join(" ")));
      const matches = matcher(box.value);
      rows = rows.filter((_, i) => matches(texts[i]));
    }
    if (order) {
      const compare = (a, b) => (a === null) - (b === null) || order.sign * ((a > b) - (a < b));
      rows.sort((a, b) => compare(valueIn(order.column, a), valueIn(order.column, b)));
    }
    body.replaceChildren(...rows.slice(0, limit).map((row) => html("tr", {}, shown.map((column) => tableCell(column, row)))));
    more.hidden = rows.length <= limit;
    status.textContent = rows.length > limit ? `${whole(limit)} of ${whole(rows.length)} rows` : rows.length ? "" : "Nothing matches.";
  }

  draw();
  const table = html("table", {}, html("thead", {}, html("tr", {}, headings)), body);
  const save = html("button", { class: "save", click: () => saveCsv(name, rows, columns) }, "Save as CSV");
  return html("div", { class: "table" }, box, html("div", { class: "scroll" }, table), html("p", { class: "tools" }, status, more, save));
}

/** A chart's figures, made when they are asked for. */
function figuresBehind(makeTable, label = "Show the figures") {
  const details = html("details", { toggle: () => details.children.length === 1 && details.append(makeTable()) }, html("summary", {}, label));
  return details;
}

const COUNTY_COLUMNS = [
  { title: "County", value: "label", link: (county) => county, searched: true },
  { title: "County code", value: "id", searched: true, savedOnly: true },
];
