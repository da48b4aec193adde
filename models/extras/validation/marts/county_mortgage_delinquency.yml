models:
  - name: county_mortgage_delinquency
    description: >
      One row per county and month: mortgage delinquency as CFPB and FHFA publish it, from a 5% sample, for large
      counties.
    constraints:
      - {type: primary_key, columns: [county_geoid, month_start]}
    columns:
      - {name: county_geoid, data_type: varchar, description: "The county's five-digit code, as CFPB gives it."}
      - {name: month_start, data_type: date, description: "The first day of the month."}
      - {name: pct_30_89_days_late, data_type: double, description: "Percent of mortgages 30 to 89 days late."}
      - {name: pct_90_days_late, data_type: double, description: "Percent of mortgages 90 or more days late."}
      - {name: is_synthetic, data_type: boolean, description: "True when a file behind the row is synthetic."}
