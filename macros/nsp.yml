macros:
  - name: nsp_counts
    description: >
      The counts that add up from tracts to counties, and are shared out among places.

  - name: nsp_dictionary_columns
    description: >
      The columns that HUD's county, county-place and tract files share, from a row of nsp_estimates.

  - name: correlation_p_value
    description: >
      The two-sided p-value of a Pearson correlation r over n pairs, from Student's t with n - 2 degrees of freedom. For
      whole degrees of freedom it is a finite series in 1 - r^2 (Abramowitz and Stegun, 26.7.3 and 26.7.4).
