// The figures by which counties are mapped, ranked and listed.

/** Where the smoothed series has no county, the published one stands in. */
const usesSmoothed = having(counties, "smoothed_hsi").length > 0 || !having(counties, "hsi").length;

const eraGap = (county) => GAP_NAMES[county.era_status] ?? "–";
const PAID = isOwnScope ? "Loaded payments" : "ERA paid";

const MEASURES = {
  paid: { name: PAID, value: "era_amount", format: dollars, reason: "era_reason", gap: eraGap, style: "era" },
  perRenter: { name: `${PAID} per renter household`, value: "era_per_renter_household", format: dollars, reason: "per_renter_reason", style: "era" },
  perNeed: { name: `${PAID} per renter at risk`, value: "era_per_mean_renter_at_risk", format: dollars, reason: "mean_need_reason", style: "era" },
  need: { name: "Renters at risk while aid was paid", value: "mean_renter_pct_at_risk", format: percent, reason: "mean_need_reason", style: "smoothed" },
  index: usesSmoothed
    ? { name: "Latest smoothed index", value: "smoothed_hsi", format: indexText, reason: "smoothed_reason", style: "smoothed" }
    : { name: "Latest published index", value: "hsi", format: indexText, reason: "hsi_reason", style: "published" },
  baseline: { name: "Households at risk before the pandemic", value: "baseline_pct_at_risk", format: finePercent, reason: "hsi_reason", style: "published" },
  foreclosures: { name: "Foreclosure rate", value: "estimated_foreclosure_rate", format: percent, reason: "nsp_reason", style: "nsp" },
};

/** Equal values share a rank. */
function rankText(county, peers, { value }) {
  const [above, below] = [1, -1].map((sign) => peers.filter((peer) => sign * (peer[value] - county[value]) > 0).length);
  const [count, end] = above <= below ? [above, "highest"] : [below, "lowest"];
  return `${above + below + 1 < peers.length ? "joint " : ""}${count ? `${ordinal(count + 1)} ` : ""}${end} of ${whole(peers.length)}`;
}

const NSP_PERIOD = `the 18 months to ${monthText(Date.UTC(setting("nsp_reference_year"), setting("nsp_reference_month") - 1))}`;

const OUTCOME_NAMES = {
  mortgages_90_days_late: "mortgages 90 days late",
  mortgages_30_89_days_late: "mortgages 30 to 89 days late",
  renters_threatened_with_eviction: "renters threatened with eviction",
  eviction_filings: "eviction filings per 100 renters",
};
