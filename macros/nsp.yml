macros:
  - name: first_known
    description: >
      Two columns: the first of the candidates that is not NULL, and where it came from. `candidates` maps each value,
      best first, to its source: a word, or a column such as county.price_change_source.

  - name: is_huds_month
    description: >
      Whether the reference month is June 2008, which HUD's own files describe.

  - name: is_huds_loan_years
    description: >
      Whether the loan years are 2004 to 2006, which HUD's own files count.

  - name: is_reference_quarter
    description: >-
      True when a year and a month, given as text, lie in the same quarter as the reference month. A missing year or
      month counts as a match.

  - name: huds_place_rate
    description: >-
      HUD's unemployment rate for an area, if it differs from HUD's rate for the county by more than rounding, and
      otherwise NULL. A rate that differs must be the rate of a place, which the method prefers to a county's. The query
      must have a table named `county`.

  - name: nsp_dictionary_columns
    description: >
      The columns that HUD's county, county-place and tract files share, from a row of nsp_estimates.

  - name: correlation_p_value
    description: >
      The two-sided p-value of a Pearson correlation r over n pairs, from Student's t with n - 2 degrees of freedom. For
      whole degrees of freedom it is a finite series in 1 - r^2 (Abramowitz and Stegun, 26.7.3 and 26.7.4).
