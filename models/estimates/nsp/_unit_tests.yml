unit_tests:
  - name: prices_fall_from_the_highest_second_quarter
    model: nsp_price_changes
    description: "Other quarters and years are ignored. Non-metro areas use the first quarter."
    overrides:
      vars: {nsp_reference_year: 2008, nsp_reference_month: 6, nsp_first_peak_year: 2000}
    given:
      - input: ref('stg_fhfa__price_indexes')
        format: csv
        rows: |
          area_code,is_metro,index_year,index_quarter,price_index
          10000,true,1999,2,900
          10000,true,2000,2,200
          10000,true,2006,3,900
          10000,true,2008,2,150
          10000,true,2009,2,900
          20000,true,2007,2,100
          20000,true,2008,2,110
          01,false,2007,1,100
          01,false,2008,1,50
          01,false,2008,2,99
    expect:
      format: csv
      rows: |
        area_code,price_change
        10000,-25
        20000,0
        01,-50

  - name: the_formula_has_a_floor_and_a_cap
    model: nsp_estimates
    description: >-
      The predicted rates are -2 + 1 + 1 + 5 = 5, then -1 (raised to 0), and 15. So the scale factor is 100 / (5 x 500 +
      15 x 500), and the tract uses it too.
    overrides:
      vars: {nsp_rate_floor: 0, nsp_unemployment_cap: 10, nsp_reference_year: 2008, nsp_reference_month: 6}
    given:
      - input: ref('nsp_predictors')
        format: csv
        rows: |
          area_level,area_id,state_fips,loans,price_change,high_cost_rate,unemployment_rate
          county,01001,01,50,-4,4,10.1
          county,01003,01,100,0,0,2
          county,01005,01,50,0,48,10
          county,01007,01,0,0,,5
          tract,01001000100,01,10,-4,4,10
          tract,01001000200,01,10,,4,10
          county,02001,02,10,0,4,5
      - input: ref('stg_weights__coefficients')
        format: csv
        rows: |
          term,coefficient
          intercept,-2
          price_change,-0.25
          high_cost_rate,0.25
          unemployment_rate,0.5
      - input: ref('nsp_state_totals')
        format: csv
        rows: |
          state_fips,foreclosure_starts,mortgages
          01,100,2000
      - input: ref('stg_census__county_codes')
        rows: [{county_geoid: "01007", code_change: It was split.}, {county_geoid: "01001", code_change: It was split.}]
    expect:
      format: csv
      rows: |
        area_id,mortgages,foreclosures,foreclosure_rate,reason
        01001,500,25,5,
        01003,1000,0,0,
        01005,500,75,15,
        01007,,,,It has no loans. It was split.
        01001000100,100,5,5,
        01001000200,100,,,Its price change is missing.
        02001,,,,Its state has no foreclosure total.

  - name: given_totals_beat_sums_of_hud_counties
    model: nsp_state_totals
    description: "Tracts never count towards a total."
    overrides:
      vars: {nsp_reference_year: 2008, nsp_reference_month: 6}
    given:
      - input: ref('stg_nsp__state_totals')
        format: csv
        rows: |
          state_fips,foreclosure_starts,mortgages
          01,5,50
      - input: ref('stg_hud__areas')
        format: csv
        rows: |
          area_level,area_id,hud_foreclosures,hud_mortgages
          county,01001,9,90
          county,02001,1,10
          county,02003,2,20
          tract,02001000100,1,10
    expect:
      format: csv
      rows: |
        state_fips,foreclosure_starts,totals_origin
        01,5,given
        02,3,hud_counties

  - name: the_score_is_the_decile_of_the_mean_rank
    model: nsp_risk_scores
    description: >-
      Tracts b and c each rank higher on one of the two rates, so they tie. A block-group part with no vacancy rate has
      no score.
    given:
      - input: ref('nsp_part_unemployment')
        format: csv
        rows: |
          tract_geoid
          a
          b
          c
          d
          e
      - input: ref('nsp_estimates')
        format: csv
        rows: |
          area_id,loans,foreclosure_rate,vacancy_rate
          a,1,1,1
          b,1,2,3
          c,1,3,2
          d,1,4,4
          e,1,9,
      - input: ref('nsp_county_predictors')
        rows: []
    expect:
      format: csv
      rows: |
        tract_geoid,risk_score
        a,1
        b,4
        c,4
        d,10
        e,

  - name: a_rate_outside_its_range_is_missing
    model: nsp_predictors
    description: >-
      Rates of 0 and 100 are valid. A rise in prices counts as no change, and is not reported as impossible.
    given:
      - input: ref('nsp_county_predictors')
        format: csv
        rows: |
          county_geoid,loans,high_cost_loans,unemployment_rate,price_change
          01001,10,10,0,-100
          01003,10,11,5,2
          01005,10,0,-0.1,-100.1
      - input: ref('nsp_tract_predictors')
        rows: []
      - input: ref('nsp_place_predictors')
        rows: []
      - input: ref('states')
        rows: []
      - input: ref('counties')
        rows: []
    expect:
      format: csv
      rows: |
        area_id,high_cost_rate,unemployment_rate,price_change,has_impossible_rate
        01001,100,0,-100,false
        01003,,5,0,true
        01005,0,,,true

  - name: fifty_one_percent_is_eligible
    model: nsp_risk_scores
    description: "A block-group part with no residents is not eligible."
    overrides:
      vars: {nsp_eligible_pct: 51}
    given:
      - input: ref('nsp_part_unemployment')
        format: csv
        rows: |
          tract_geoid,block_group,persons,persons_under_120_ami
          a,1,100,51
          a,2,1000,509
          a,3,0,0
          a,4,,
      - input: ref('nsp_estimates')
        format: csv
        rows: |
          area_id
          a
      - input: ref('nsp_county_predictors')
        rows: []
    expect:
      format: csv
      rows: |
        block_group,is_eligible
        1,true
        2,false
        3,false
        4,

  - name: huds_totals_serve_no_other_period
    model: nsp_state_totals
    overrides:
      vars: {nsp_reference_year: 2008, nsp_reference_month: 7}
    given:
      - input: ref('stg_nsp__state_totals')
        rows: [{state_fips: "01", foreclosure_starts: 5, mortgages: 50}]
      - input: ref('stg_hud__areas')
        rows: [{area_level: county, area_id: "02001", hud_foreclosures: 1, hud_mortgages: 10}]
    expect:
      rows: [{state_fips: "01"}]
