const ROWS_SHOWN = 200;

/** A searchable, sortable table. A column has a title and a value, and may have a format and a text for no value. */
function makeTable(name, rowsNow, columns) {
  let order = null;
  const textOf = ({ value, format = String, gap = () => "–" }, row) => (value(row) === null ? gap(row) : format(value(row)));
  const cell = (tag, column, text) => element(tag, text, column.format ? "number" : "");

  function draw() {
    const words = byId(`${name}-search`).value.toLowerCase().split(/[\s,]+/);
    const searched = (row) => columns.filter((column) => column.searched).map((column) => textOf(column, row)).join(" ").toLowerCase();
    const rows = rowsNow().filter((row) => words.every((word) => searched(row).includes(word)));
    if (order) {
      const { value } = order.column;
      rows.sort((a, b) => (value(a) === null) - (value(b) === null) || order.sign * ((value(a) > value(b)) - (value(a) < value(b))));
    }
    const table = document.createElement("table");
    table.createTHead().insertRow().append(...columns.map((column) => {
      const [heading, button] = [cell("th", column, ""), element("button", column.title)];
      button.onclick = () => {
        order = { column, sign: order?.column === column ? -order.sign : column.format ? -1 : 1 };
        draw();
      };
      heading.append(button);
      return heading;
    }));
    const body = table.createTBody();
    for (const row of rows.slice(0, ROWS_SHOWN)) {
      body.insertRow().append(...columns.map((column) => cell("td", column, textOf(column, row))));
    }
    const scroll = element("div", "", "scroll");
    scroll.append(table);
    const count = `Showing ${whole(Math.min(rows.length, ROWS_SHOWN))} of ${whole(rows.length)}. Select a heading to sort.`;
    byId(`${name}-table`).replaceChildren(scroll, element("p", count, "note"));
  }

  follow(`${name}-search`, draw);
  return draw;
}

const eraGap = (county) => ERA_GAPS[county.era_status] ?? "–";
makeTable("county", () => data.counties, [
  { title: "County", value: placeName, searched: true },
  { title: "Code", value: (county) => county.id, searched: true },
  { title: "ERA paid", value: (county) => county.era_amount, format: dollars, gap: eraGap },
  { title: "Addresses", value: (county) => county.era_addresses, format: whole },
  { title: "Per renter", value: (county) => county.per_renter, format: dollars },
  { title: "Index", value: (county) => county.hsi, format: (value) => value.toFixed(3) },
  { title: "Foreclosure rate", value: (county) => county.foreclosure_rate, format: percent },
  {
    title: "Why a value is missing",
    value: (county) => [county.era_reason, county.hsi === null && county.hsi_reason, county.nsp_reason].filter(Boolean).join(" "),
  },
]);

byId("aggregation").addEventListener("input", makeTable("grantee", () => inAggregation(data.grantees), [
  { title: "Grantee", value: placeName, searched: true },
  { title: "Sound ERA1 rows", value: (grantee) => grantee.era1_ok, format: percent },
  { title: "Sound ERA2 rows", value: (grantee) => grantee.era2_ok, format: percent },
  { title: "ERA2 vintage", value: (grantee) => grantee.era2_vintage },
  { title: "Included", value: (grantee) => (grantee.is_included ? "Yes" : "No") },
  { title: "Reason", value: (grantee) => grantee.reason, searched: true },
]));

byId("notice-count").textContent = `Warnings of this build: ${data.notices.length}`;
byId("notices").replaceChildren(...data.notices.map((notice) => element("li", notice.text)));
