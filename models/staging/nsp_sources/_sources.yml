sources:
  - name: nsp
    schema: raw
    tables:
      - name: nsp_state_totals
        description: State foreclosure totals.
      - name: hmda_loans
        description: HMDA loan records.
      - name: hpi_metro
        description: The metro house price index.
      - name: hpi_nonmetro
        description: The non-metro house price index.
      - name: metro_definitions
        description: Metro area definitions.
      - name: bls_series
        description: BLS unemployment.
      - name: bls_annual
        description: BLS county annual means.
      - name: bls_areas
        description: BLS area names.
      - name: usps_vacancy
        description: USPS vacancy.
      - name: nsp_benchmark
        description: A county delinquency benchmark.
