"use strict";
const byId = (id) => document.getElementById(id);

/** Turns a packed table (figures.py) into row objects. */
function unpack({ columns, text, words }) {
  const names = Object.keys(columns);
  const cell = (name, i) => (text.includes(name) ? words[columns[name][i]] : columns[name][i]);
  return columns[names[0]].map((_, i) => Object.fromEntries(names.map((name) => [name, cell(name, i)])));
}

const data = Object.fromEntries(
  Object.entries(JSON.parse(byId("figures").textContent)).map(([name, table]) => [name, unpack(table)]),
);

const formatter = (options) => new Intl.NumberFormat("en-US", options).format;
const whole = formatter({ maximumFractionDigits: 0 });
const dollars = formatter({ style: "currency", currency: "USD", maximumFractionDigits: 0 });
const shortDollars = formatter({ style: "currency", currency: "USD", notation: "compact", maximumSignificantDigits: 3 });
const percent = (value) => `${value.toFixed(1)}%`;
const placeName = (county) => `${county.name}, ${county.state}`;
const ERA_GAPS = { suppressed: "Suppressed", no_payments: "No payments", not_covered: "Not covered", no_data: "No data" };

/** Plotly reads labels as a subset of HTML, so text from the data is escaped. */
const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function plot(id, traces, layout, whenEmpty) {
  if (whenEmpty) {
    byId(id).replaceChildren(element("p", whenEmpty, "empty"));
    return;
  }
  const base = { font: { family: "system-ui, sans-serif", color: "#1d2733" }, showlegend: false, dragmode: false };
  Plotly.react(id, traces, { ...base, ...layout }, { displayModeBar: false, responsive: true, scrollZoom: false });
}

/** Runs `draw` now, and again whenever the control changes. */
function follow(id, draw) {
  byId(id).addEventListener("input", draw);
  draw();
}
