models:
  - name: nsp_reliability
    description: >
      Each state's correlation between the county estimates and a benchmark of delinquency, beside the one that HUD
      published. With no benchmark loaded, it has HUD's alone.
    constraints:
      - {type: primary_key, columns: [state_fips, county_set]}
    columns:
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: county_set, data_type: varchar, description: "all, or large for counties of over 15,000 households."}
      - {name: "n", data_type: bigint, description: "Counties that have both an estimate and a benchmark."}
      - {name: correlation, data_type: double, description: "Pearson's correlation of the two rates."}
      - name: p_value
        data_type: double
        description: "Two-sided, from Student's t. NULL with fewer than three counties."
      - name: is_significant
        data_type: boolean
        description: "Whether p_value is under the significance level, 0.05 by default."
      - name: benchmark_source
        data_type: varchar
        description: "given for the user's benchmark, or else cfpb_90_days_late for CFPB's in the reference month."
      - name: households_source
        data_type: varchar
        description: "What tells the large counties: hud_county, benchmark or both. With neither, none is large."
      - name: hud_correlation
        data_type: double
        description: "HUD's, against Equifax's 90-day delinquencies of 2008. NULL where HUD gives none."
      - {name: hud_n, data_type: bigint, description: "The large counties that HUD counted."}
      - name: hud_is_significant
        data_type: boolean
        description: "For large counties: whether HUD's correlation is significant at 0.05. HUD prints no other."
      - name: hud_rating
        data_type: varchar
        description: "HUD's word for the state's correlation over all counties: very high, modestly high or lower."
      - {name: hud_advice, data_type: varchar, description: "What HUD tells those who use the estimates, in our words."}
