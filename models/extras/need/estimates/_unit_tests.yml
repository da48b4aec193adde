unit_tests:
  - name: a_county_month_needs_each_tract
    model: need_found_months
    description: >
      The first county's sealed cases count, and its February lacks a tract. Sites y and z have several counties, so
      theirs do not: they are 5% of y's, and more of z's. The last county is partly covered.
    overrides:
      vars: {need_max_sealed_share: 0.05}
    given:
      - input: ref('stg_filings__counts')
        format: csv
        rows: |
          file_name,site,area_level,geoid,period_start,filings
          a,x,tract,01001000100,2020-01-01,1
          a,x,tract,01001000200,2020-01-01,2
          a,x,sealed,sealed,2020-01-01,4
          a,x,tract,01001000100,2020-02-01,1
          a,y,tract,01003000100,2020-01-01,95
          a,y,sealed,sealed,2020-01-01,5
          a,y,sealed,sealed,2020-02-01,50
          a,z,tract,01005000100,2020-01-01,90
          a,z,tract,01007000100,2020-01-01,4
          a,z,sealed,sealed,2020-01-01,5
          a,z,sealed,sealed,2020-02-01,0
      - input: ref('stg_filings__sites')
        format: csv
        rows: |
          file_name,site,area_level,county_geoid,area_count,is_only_county,partial_reason
          a,x,tract,01001,2,true,
          a,y,tract,01003,1,false,
          a,z,tract,01005,1,false,
          a,z,tract,01007,1,false,A part.
      - input: ref('counties')
        rows: [{county_geoid: "01001"}, {county_geoid: "01003"}, {county_geoid: "01005"}, {county_geoid: "01007"}]
    expect:
      format: csv
      rows: |
        county_geoid,month_start,filings,lacks_sealed_cases
        01001,2020-01-01,7,false
        01001,2020-02-01,,false
        01003,2020-01-01,95,false
        01005,2020-01-01,90,true

  - name: a_month_is_judged_by_the_usual_one
    model: need_judged_months
    description: >
      February is omitted where 9 are usual, and where 10 are. It has under a quarter of a usual 20, a quarter of it, and
      little of a usual 19. At its pace, county f's last 14 months would have had over 10. December 2021 is not judged.
    overrides:
      vars: {need_zero_below_filings: 10, need_failure_from_filings: 20, need_failure_share: 0.25}
    given:
      - input: ref('need_found_months')
        format: csv
        rows: |
          source,file_name,site,county_geoid,month_start,filings
          lsc,x,1,a,2023-01-01,9
          lsc,x,1,a,2023-03-01,9
          lsc,x,1,b,2023-01-01,10
          lsc,x,1,b,2023-03-01,10
          lsc,x,1,c,2023-01-01,20
          lsc,x,1,c,2023-02-01,4
          lsc,x,1,d,2023-01-01,20
          lsc,x,1,d,2023-02-01,5
          lsc,x,1,e,2023-01-01,19
          lsc,x,1,e,2023-02-01,1
          lsc,x,2,f,2023-01-01,9
          lsc,x,2,g,2023-01-01,99
          lsc,x,2,g,2024-03-01,99
          lsc,x,3,h,2021-11-01,99
          lsc,x,3,h,2021-12-01,1
    expect:
      format: csv
      rows: |
        county_geoid,month_start,filings,may_have_failed
        a,2023-01-01,9,false
        a,2023-02-01,0,false
        a,2023-03-01,9,false
        b,2023-01-01,10,false
        b,2023-03-01,10,false
        c,2023-01-01,20,false
        c,2023-02-01,4,true
        d,2023-01-01,20,false
        d,2023-02-01,5,false
        e,2023-01-01,19,false
        e,2023-02-01,1,false
        f,2023-01-01,9,false
        g,2023-01-01,99,false
        g,2024-03-01,99,false
        h,2021-11-01,99,false
        h,2021-12-01,1,false

  - name: a_county_takes_the_later_publisher_or_else_the_larger
    model: need_county_filings
    description: A state's undercount is its counties' too, and a partial state's counties are whole.
    given:
      - input: ref('need_judged_months')
        format: csv
        rows: |
          source,file_name,county_geoid,month_start,filings
          ets,a,01001,2023-01-01,9
          lsc,b,01001,2023-02-01,1
          ets,a,02001,2023-01-01,4
          ets,a,02001,2023-02-01,9
          lsc,b,02001,2023-01-01,5
          lsc,b,02001,2023-02-01,1
      - input: ref('need_partial_areas')
        rows: [{source: lsc, geoid: "01", reason: Some., kind: partial}, {source: lsc, geoid: "02", reason: Low., kind: undercount}]
    expect:
      format: csv
      rows: |
        county_geoid,filings,is_provisional,is_lower_bound
        01001,1,true,false
        02001,5,false,true
        02001,1,true,true

  - name: a_year_is_the_twelve_months_before_the_last
    model: need_annual_filings
    description: The second county has 11 of them, and so no figure. The third has no court count.
    given:
      - input: ref('need_county_filings')
        format: sql
        rows: |
          select county_geoid, 'lsc' as source, cast(date '2021-01-01' + to_months(n) as date) as month_start,
              n as filings, n = 13 as is_provisional, 9 as renter_households, false as is_unconfirmed,
              null::varchar as filings_caveat, null::varchar as filings_caveat_code, false as is_lower_bound
          from (values ('01001'), ('01003')) as counties (county_geoid), range(14) as months (n)
          where not (county_geoid = '01003' and n = 1)
      - input: ref('stg_eviction_lab__counties')
        format: csv
        rows: |
          county_geoid,eviction_year,filings,filings_lower,are_filings_observed
          01003,2018,5,5,true
          01005,2017,6,6,true
          01005,2018,7,4,false
      - input: ref('county_changes')
        rows: []
    expect:
      format: csv
      rows: |
        county_geoid,annual_filings,annual_filings_lower,filings_through,filings_source,are_filings_modelled
        01001,78,,2022-01-31,court,false
        01003,,,,,
        01005,7,4,2018-12-31,eviction_lab,true

  - name: a_state_has_counties_or_planning_regions
    model: need_renters
    description: A county takes the newest release. The margin of a sum is the root of the summed squares.
    given:
      - input: ref('stg_chas__rows')
        format: csv
        rows: |
          summary_level,chas_period,given_geoid,to_30_pct,to_50_pct,to_30_pct_moe,to_50_pct_moe
          050,2017-2021,01001,1,1,1,1
          050,2018-2022,01001,10,20,3,4
          050,2017-2021,09001,5,5,0,1
          050,2018-2022,09110,5,5,0,1
      - input: ref('stg_census__county_codes')
        format: csv
        rows: |
          county_geoid,code_status
          01001,current
          09001,current
          09110,planning_region
      - input: ref('county_changes')
        rows: []
    expect:
      format: csv
      rows: |
        county_geoid,very_low_income_renters,very_low_income_renters_moe
        01001,30,5
        09001,10,1

  - name: a_state_is_set_against_all_of_its_2019
    model: need_state_filings
    description: The second state lacks one of the 52 weeks, and the third is undercounted.
    given:
      - input: ref('stg_filings__counts')
        format: sql
        rows: |
          select 'lsc' as source, 'a' as file_name, 'state' as area_level, geoid, false as is_synthetic,
              date '2019-01-07' + cast(7 * n as integer) as period_start, if(n = 52, 15, 10) as filings
          from (values ('01'), ('02'), ('03')) as states (geoid), range(53) as weeks (n)
          where not (geoid = '02' and n = 0)
      - input: ref('states')
        rows: [{state_fips: "01"}, {state_fips: "02"}, {state_fips: "03"}]
      - input: ref('need_partial_areas')
        rows: [{source: lsc, geoid: "03", reason: Low., kind: undercount}]
    expect:
      format: sql
      rows: |
        select state_fips, date '2019-01-07' + cast(7 * n as integer) as week_start, if(n = 52, 15, 10) as filings,
            'lsc' as source, false as is_synthetic, n = 52 as is_provisional, false as is_partial,
            state_fips = '03' as is_lower_bound, if(state_fips = '03', 'Low.', null) as filings_caveat,
            if(state_fips = '01', 10, null) as base_weekly_filings,
            if(state_fips = '01', if(n = 52, 150, 100), null) as pct_of_2019
        from (values ('01'), ('02'), ('03')) as states (state_fips), range(53) as weeks (n)
        where not (state_fips = '02' and n = 0)
