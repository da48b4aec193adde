models:
  - name: nsp_reliability
    description: >-
      For each state, the correlation between the estimated county foreclosure rates and a benchmark of mortgage
      delinquency, beside the correlation that HUD published. If no benchmark is loaded, only HUD's is shown.
    constraints:
      - {type: primary_key, columns: [state_fips, county_set]}
    columns:
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - name: county_set
        data_type: varchar
        description: "Which counties are compared: \"all\", or \"large\" for those with over 15,000 households."
      - {name: "n", data_type: bigint, description: "Counties that have both an estimate and a benchmark."}
      - {name: correlation, data_type: double, description: "Pearson's correlation of the two rates."}
      - name: p_value
        data_type: double
        description: "The correlation's two-sided p-value, from Student's t. NULL with fewer than three counties."
      - name: is_significant
        data_type: boolean
        description: "Whether p_value is under the significance level, 0.05 by default."
      - name: benchmark_source
        data_type: varchar
        description: >-
          The benchmark: "given" if you supplied it, or else "cfpb_90_days_late" for the Consumer Financial Protection
          Bureau's delinquency rates in the reference month.
      - name: households_source
        data_type: varchar
        description: >-
          Where the household counts that identify large counties came from: hud_county, benchmark or both. Without such
          counts, no county is classed as large.
      - name: hud_correlation
        data_type: double
        description: >-
          The correlation that HUD published, against Equifax's 90-day delinquencies of 2008. NULL where HUD gives none.
      - {name: hud_n, data_type: bigint, description: "The number of large counties in HUD's correlation."}
      - name: hud_is_significant
        data_type: boolean
        description: >-
          Whether HUD's correlation for large counties is significant at 0.05. HUD published only the correlations that
          are.
      - name: hud_rating
        data_type: varchar
        description: "HUD's word for the state's correlation over all counties: very high, modestly high or lower."
      - {name: hud_advice, data_type: varchar, description: "What HUD tells those who use the estimates, in our words."}
