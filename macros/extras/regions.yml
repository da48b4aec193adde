macros:
  - name: sum_beside
    description: >
      The sum of `figure` over the rows in which `other` is known too. The result does not depend on the order of the
      rows.

  - name: covered_ratio
    description: >
      The sum of `part` divided by the sum of `whole`, over only the counties that have both.

  - name: coverage_share
    description: >
      The share of a region's renter households who live in counties that have the figure. It is NULL if only some
      counties have the figure, and any county's renters are unknown.

  - name: independent_margin
    description: >
      The margin of error of a sum of counties, as the square root of the sum of their squared margins. This is right
      for CHAS, which samples each county separately. It is wrong for Pulse, because a state's counties share one error.
