// Whose each figure is. A source has a name with its year, and a link. The years of data are those that were loaded.

const yearsOf = (dates) => distinct(extent(dates.filter(Boolean).map((date) => Number(date.slice(0, 4)))).filter(Number.isFinite)).join("-");
const ACS_YEARS = nation.acs_years ?? "unstated years";
const CHAS_YEARS = commonest(counties, "chas_period") ?? "";
const yearsOfData = (name) => tables.source_years.of({ id: name })[0]?.years;

/** A source whose data is not loaded has no years, and is left out. */
const source = (name, years, url) => years && { name: `${name}, ${years}`, url };

const SOURCES = {
  era: source(isOwnScope ? "Method of Kim and others" : "Kim and others, County Emergency Rental Assistance Spending", 2025, "https://github.com/housinginitiative/era-county-level-dataset-codebase"),
  hsi: source("Argonne National Laboratory, Housing Stability Index", 2021, "https://www.osti.gov/biblio/1822935"),
  nsp: source("HUD, Neighborhood Stabilization Program estimates", 2008, "https://www.huduser.gov/portal/datasets/NSP.html"),
  acs: source("Census Bureau, American Community Survey", having(counties, "acs_renters").length > 0 && ACS_YEARS, "https://www.census.gov/programs-surveys/acs"),
  pulse: source("Census Bureau, Household Pulse Survey", yearsOf(periods.flatMap((period) => [period.first_day, period.last_day])), "https://www.census.gov/householdpulsedata"),
  treasury: source("US Treasury, ERA reports", !isOwnScope && yearsOfData("treasury"), "https://home.treasury.gov/policy-issues/coronavirus/assistance-for-state-local-and-tribal-governments/emergency-rental-assistance-program/reporting"),
  chas: source("HUD, CHAS tables", CHAS_YEARS, "https://www.huduser.gov/portal/datasets/cp.html"),
  lsc: source("Legal Services Corporation, court filings", yearsOfData("lsc"), "https://civilcourtdata.lsc.gov"),
  eviction_tracking_system: source("Eviction Lab, Eviction Tracking System", yearsOfData("eviction_tracking_system"), "https://evictionlab.org/eviction-tracking/"),
  eviction_lab: source("Eviction Lab, county estimates", yearsOfData("eviction_lab"), "https://data-downloads.evictionlab.org/"),
  cfpb: source("CFPB and FHFA, mortgage performance", yearsOfData("cfpb"), "https://www.consumerfinance.gov/data-research/mortgage-performance-trends/"),
  outlines: source("Census Bureau, county outlines", 2016, "https://www.census.gov/geographies/mapping-files.html"),
};
const FILINGS_SOURCES = ["lsc", "eviction_tracking_system", "eviction_lab"];
const INDEX_SOURCES = ["hsi", "acs", "pulse"];

const sourceLink = ({ name, url }, text = name) => html("a", { href: url, rel: "noreferrer" }, text);

/** The line under a map, chart or table, which goes into what is saved from it. "ours" marks our own calculation. */
function credit(...keys) {
  const names = distinct(keys.flat());
  const links = names.map((key) => SOURCES[key]).filter(Boolean).map((each, i) => [i > 0 && "; ", sourceLink(each)]);
  const opening = names.includes("ours") ? "Our own calculation (housing-warehouse), from: " : "Source: ";
  return html("p", { class: "note source" }, opening, links, ".");
}

/** The same line with its links written out, for a file. */
const creditText = (line) => [...(line?.childNodes ?? [])].map((node) => (node.href ? `${node.textContent} (${node.href})` : node.textContent)).join("");
