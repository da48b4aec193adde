macros:
  - name: at_risk
    description: >-
      The number of a category's units that are at risk: its units times its weight in percent. The index uses this one
      rule for owners and renters, and for both alpha and gamma weights. A category with no units gives zero even if its
      weight is missing.

  - name: units_at_risk
    description: >
      The sum of at_risk over rows. NULL when any part is missing.

  - name: apply_alpha_weights
    description: >-
      A query of the units at risk at baseline, for each group of the columns in `by`. The relation `burdens` has a row
      for each category of cost burden, with the columns `units`, `alpha_pct` and `makes_no_payment`.

  - name: apply_gamma_weights
    description: >-
      A query of the households, and of those at risk, for each group of the columns in `by`. The relation `answers`
      has a row for each Pulse respondent, with the columns `household_weight` and `gamma_pct`.

  - name: strict_sum
    description: >
      A sum that is NULL when any part is, since a missing part is not zero.

  - name: stable_sum
    description: >-
      A sum that does not depend on the order of the rows, as a floating-point sum does. It adds exact decimals with
      nine places.

  - name: percent
    description: >
      A part as a percentage of a whole. NULL for a whole of zero.

  - name: stability_index
    description: >-
      The Housing Stability Index: the share of units not at risk now, divided by that share at baseline, and capped at
      1.

  - name: full_sample
    description: >-
      An aggregate over the rows of replicates 0 to 80 that gives the estimate itself, which is replicate 0.

  - name: margin_of_error
    description: >-
      An aggregate over the rows of replicates 0 to 80 that gives the 90% margin of error. The variance is 4/80 of the
      sum of the squared differences from the estimate. The square is expanded and computed in exact decimals, so that
      it needs one pass and little memory, and does not depend on the order of the rows.

  - name: rank_bin
    description: "Puts each row in a bin from 1 to `bins` by its rank within a window. Equal values share a bin."
