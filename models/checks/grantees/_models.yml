models:
  - name: era_chosen_vintages
    description: >-
      Step 6, second part. One row per aggregation, grantee and program that the grantee took part in, with the vintage
      that is chosen for it. `vintage` is NULL when the grantee submitted nothing. In a build of your own payments
      (era_scope: own), only grantees with loaded payments have rows.

  - name: era_geography_verdicts
    description: >-
      Step 6, fourth part: the geographic threshold. One row per aggregation and grantee that fails it, by significantly
      overlapping grantees that failed the first three thresholds. This is applied once, so such failures do not spread.

  - name: era_grantee_metrics
    description: >-
      Step 5. One row per vintage, grantee and aggregation, with the measures of quality and spending that step 6
      compares with its thresholds. If a vintage has no payment file loaded, the measures that the authors released are
      used, except in a build of your own payments (era_scope: own).

  - name: era_incomplete_counties
    description: >-
      One row per aggregation and county whose figures may lack payments, with the reason. Either a grantee that serves
      the county may have payments in a vintage that is not loaded, or the build counts only your own payments
      (era_scope: own), or the authors' release stands in for payments and leaves the county out (`is_left_out`).
    config:
      meta: {protection: "It names counties and vintages, and has no figure."}

  - name: era_own_verdicts
    description: >-
      Step 6, third part. One row per aggregation and grantee, with its results before overlaps are considered. To pass,
      it must have submitted data, and met the quality and spending thresholds, in every program that it took part in.

  - name: era_screened_counties
    description: >-
      Step 7's geographic screening. One row per aggregation and county, saying whether its payments are complete enough
      to publish. A county is dropped if its state or county grantee failed step 6, or if too many of its people live in
      cities whose grantees failed. Failing the geographic threshold counts too.

  - name: era_spending_ratios
    description: >-
      Step 5. One row per vintage and grantee, with its spending as a share of its allocation and of the totals that it
      reported to Treasury.

  - name: era_verdicts
    description: >-
      Step 6. One row per aggregation and grantee, with its result on each of the four thresholds and whether it is
      included. In a build of your own payments (era_scope: own), every grantee is included.
    config:
      meta: {protection: "It holds verdicts, and shares rounded to a tenth of a percent or more."}

  - name: era_vintage_thresholds
    description: >-
      Step 6, first part. One row per vintage, grantee and aggregation, saying whether it meets the thresholds for
      variable quality and spending completeness.
