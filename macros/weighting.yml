macros:
  - name: at_risk
    description: >
      The index's one weighting rule, for owners and renters, alpha and gamma alike: a category's units times its
      weight in percent. A category with no units needs no weight.

  - name: units_at_risk
    description: >
      The sum of at_risk over rows. NULL when any part is missing.

  - name: strict_sum
    description: >
      A sum that is NULL when any part is, since a missing part is not zero.

  - name: stable_sum
    description: >
      Floating-point sums vary with the order of rows. Adding to nine decimal places does not.

  - name: percent
    description: >
      A part as a percentage of a whole. NULL for a whole of zero.

  - name: stability_index
    description: >
      The index: the share of units not at risk now, over that share at baseline, and at most 1.

  - name: full_sample
    description: >
      Over rows of replicates 0 to 80, where 0 is the full sample: the estimate itself.

  - name: margin_of_error
    description: >
      Over the same rows: the 90% margin of error. The variance is 4/80 of the squared differences from the estimate.
      The square is multiplied out, in exact decimals, so that it takes one pass, little memory, and no order of rows.

  - name: rank_bin
    description: >
      1 to `bins` by rank within a window. Equal values share a bin.
