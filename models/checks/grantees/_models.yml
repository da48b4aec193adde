models:
  - name: era_chosen_vintages
    description: >
      Step 6, second part. One row per aggregation, grantee and program that it took part in, with the vintage used.
      `vintage` is NULL when the grantee submitted nothing. When era_scope is own, only grantees with payments have rows.

  - name: era_geography_verdicts
    description: >
      Step 6, fourth part. One row per aggregation and grantee that too much overlaps grantees that fail on their own.
      It is one pass: failing here fails nobody else.

  - name: era_grantee_metrics
    description: >
      Step 5. One row per vintage, grantee and aggregation, with what step 6 judges. For a vintage with no payment file,
      the authors' released figures stand in, unless era_scope is own.

  - name: era_incomplete_counties
    description: >
      One row per aggregation and county whose figures may lack payments, with the reason: a grantee that serves it
      might have counted a vintage that is not loaded, or era_scope is own.
    config:
      meta: {protection: "It names counties and vintages, and has no figure."}

  - name: era_own_verdicts
    description: >
      Step 6, third part. One row per aggregation and grantee: whether it passes on its own, in each of its programs.

  - name: era_screened_counties
    description: >
      Step 7. One row per aggregation and county: whether its payments are complete enough to publish. "Not included"
      counts a grantee that fails on geography, too.

  - name: era_spending_ratios
    description: >
      Step 5. One row per vintage and grantee, with its spending set against Treasury's figures.

  - name: era_verdicts
    description: >
      Step 6. One row per aggregation and grantee, with the four thresholds and the verdict. When era_scope is own, each
      is included.
    config:
      meta: {protection: "It holds verdicts, and shares rounded to a tenth of a percent or more."}

  - name: era_vintage_thresholds
    description: >
      Step 6, first part. One row per vintage, grantee and aggregation, with the quality and spending thresholds.
