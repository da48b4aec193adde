sources:
  - name: outcomes
    schema: raw
    tables:
      - name: cfpb_delinquency
        description: One row per area and month in a file of CFPB's Mortgage Performance Trends, as text.
        columns:
          - &file_id {name: file_id, description: The file's number in raw.files.}
          - &file_name {name: file_name, description: The input file.}
          - &source_row {name: source_row, description: "The data row in that file, from 1."}
          - {name: region_type, description: "National, County, State, MetroArea or NonMetroArea."}
          - {name: region_name, description: The area's name.}
          - {name: fips_code, description: "A county's or state's code, in single quotes."}
          - {name: cbsa_code, description: "A metro area's code. Only the metro file, which is not used, has it."}
          - {name: column_name, description: "The month, from the header."}
          - {name: column_label, description: "A second header row, which CFPB's files do not have."}
          - {name: value, description: Percent of mortgages that are late. The file does not say by how many days.}
      - name: eviction_estimates
        description: One row per county and year in the Eviction Lab's file of estimates, as text.
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: eviction_year, description: The year.}
          - {name: renting_hh, description: Renter households.}
          - {name: filings_estimate, description: Eviction cases filed.}
          - {name: hh_threat_estimate, description: Households with at least one filing.}
          - {name: fips_county, description: The county's five-digit code. The state file has none.}
          - {name: filings_ci_95_lower, description: The lower end of the filings' 95% interval.}
          - {name: filings_ci_95_upper, description: Its upper end.}
          - {name: ind_filings_court_issued, description: 1 when the filings are a court's count.}
          - {name: hh_threat_95_lower, description: The lower end of the households' 95% interval.}
          - {name: hh_threat_95_upper, description: Its upper end.}
          - {name: ind_hht_observed, description: "1 when the households are counted, and not modelled."}
