unit_tests:
  - name: too_few_tracts_are_part_of_a_county
    model: stg_filings__sites
    description: One tract may have 3,000 households, and no more. The seed makes the third a lower bound instead.
    overrides:
      vars: {need_max_households_per_tract: 3000}
    given:
      - input: ref('stg_filings__counts')
        format: csv
        rows: |
          source,area_level,geoid
          ets,tract,01001000100
          ets,tract,01003000100
          ets,tract,01005000100
          ets,tract,01007000100
      - input: ref('stg_chas__rows')
        format: csv
        rows: |
          summary_level,given_geoid,households
          050,01001,3000
          050,01003,3001
      - input: ref('stg_filings__rows')
        rows: []
      - input: ref('stg_acs__estimates')
        rows: []
      - input: ref('need_partial_areas')
        rows: [{source: ets, geoid: "01005", reason: A city.}]
    expect:
      format: csv
      rows: |
        county_geoid,is_unconfirmed,partial_reason
        01001,false,
        01003,false,"The court file covers only part of the county: it has 3,001 households, and the file lists only 1 of its tracts."
        01005,false,
        01007,true,
