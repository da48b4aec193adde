macros:
  - name: sum_beside
    description: >
      The sum of a figure over the rows that have another too. It does not depend on the order of rows.

  - name: covered_ratio
    description: >
      One sum over another, both of only the counties that have both figures.

  - name: coverage_share
    description: >
      Over a region's counties: the share of its renter households who live in those that have the figure. NULL if only
      some have it, and a county's renters are unknown.

  - name: independent_margin
    description: >
      The margin of a sum of counties, as the root of their squared margins. It is right for CHAS, which samples each
      county apart, and wrong for Pulse, whose error a state's counties share.
