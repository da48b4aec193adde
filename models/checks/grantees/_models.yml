models:
  - name: era_chosen_vintages
    description: >
      Step 6, second part. One row per aggregation, grantee and program that it took part in, with the vintage used.
      `vintage` is NULL when the grantee submitted nothing.

  - name: era_geography_verdicts
    description: >
      Step 6, fourth part. One row per aggregation and grantee that too much overlaps grantees that fail on their own.
      It is one pass: failing here fails nobody else.

  - name: era_grantee_metrics
    description: >
      Step 5. One row per vintage, grantee and aggregation, with what step 6 judges. For a vintage with no payment file,
      the authors' released figures stand in.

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
      Step 6. One row per aggregation and grantee, with the four thresholds and the verdict.

  - name: era_vintage_thresholds
    description: >
      Step 6, first part. One row per vintage, grantee and aggregation, with the quality and spending thresholds.
