models:
  - name: county_evictions
    description: >
      One row per county and year: the Eviction Lab's estimates as published, and their rates. Many are modelled.
    constraints:
      - {type: primary_key, columns: [county_geoid, eviction_year]}
    columns:
      - name: county_geoid
        data_type: varchar
        description: "The county's five-digit code, as the Eviction Lab gives it."
      - {name: eviction_year, data_type: integer, description: "The year."}
      - {name: renter_households, data_type: double, description: "Renter households, by the Eviction Lab's count."}
      - {name: filings, data_type: double, description: "Eviction cases filed. One household may have several."}
      - {name: filings_lower, data_type: double, description: "The lower end of the 95% interval of filings."}
      - {name: filings_upper, data_type: double, description: "The upper end of the 95% interval of filings."}
      - {name: households_threatened, data_type: double, description: "Households with at least one filing."}
      - {name: households_threatened_lower, data_type: double, description: "The lower end of the 95% interval of households_threatened."}
      - {name: households_threatened_upper, data_type: double, description: "The upper end of the 95% interval of households_threatened."}
      - name: filings_per_100_renters
        data_type: double
        description: "Filings per 100 renter households. It can exceed 100."
      - {name: threatened_pct, data_type: double, description: "Percent of renter households with a filing."}
      - name: are_filings_observed
        data_type: boolean
        description: "True when the filings are a court count, and not modelled."
      - name: are_households_observed
        data_type: boolean
        description: "True when the households are counted, and not modelled."
      - {name: is_synthetic, data_type: boolean, description: "True when a file behind the row is synthetic."}
