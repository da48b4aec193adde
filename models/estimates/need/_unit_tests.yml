unit_tests:
  - name: a_county_month_needs_each_tract_and_has_one_source
    model: need_county_filings
    description: >
      The first county's sealed cases count, and its February lacks a tract. The second is in a site of several counties,
      so its sealed cases do not. The third is partly covered. The fourth takes the more recent publisher alone.
    given:
      - input: ref('stg_filings__counts')
        format: csv
        rows: |
          file_name,site,area_level,geoid,period_start,filings
          a,x,tract,01001000100,2020-01-01,1
          a,x,tract,01001000200,2020-01-01,2
          a,x,sealed,sealed,2020-01-01,4
          a,x,tract,01001000100,2020-02-01,1
          a,y,tract,01003000100,2020-01-01,8
          a,y,tract,01005000100,2020-01-01,16
          a,y,tract,01007000100,2020-01-01,32
          a,y,sealed,sealed,2020-01-01,64
          b,z,county,01007,2020-01-01,30
          b,z,county,01007,2020-02-01,3
      - input: ref('stg_filings__sites')
        format: csv
        rows: |
          source,file_name,site,area_level,county_geoid,area_count,is_only_county,partial_reason
          ets,a,x,tract,01001,2,true,
          ets,a,y,tract,01003,1,false,
          ets,a,y,tract,01005,1,false,A part.
          ets,a,y,tract,01007,1,false,
          lsc,b,z,county,01007,1,true,
      - input: ref('counties')
        rows: [{county_geoid: "01001"}, {county_geoid: "01003"}, {county_geoid: "01005"}, {county_geoid: "01007"}]
    expect:
      format: csv
      rows: |
        county_geoid,month_start,filings,is_provisional
        01001,2020-01-01,7,true
        01003,2020-01-01,8,true
        01007,2020-01-01,30,false
        01007,2020-02-01,3,true

  - name: a_year_is_the_twelve_months_before_the_last
    model: need_annual_filings
    description: The second county has 11 of them, and so no figure. The third has no court count.
    given:
      - input: ref('need_county_filings')
        format: sql
        rows: |
          select county_geoid, 'lsc' as source, cast(date '2021-01-01' + to_months(n) as date) as month_start,
              n as filings, n = 13 as is_provisional, 9 as renter_households, false as is_unconfirmed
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
    description: The second state lacks one of the 52 weeks.
    given:
      - input: ref('stg_filings__counts')
        format: sql
        rows: |
          select 'lsc' as source, 'a' as file_name, 'state' as area_level, geoid, false as is_synthetic,
              date '2019-01-07' + cast(7 * n as integer) as period_start, if(n = 52, 15, 10) as filings
          from (values ('01'), ('02')) as states (geoid), range(53) as weeks (n)
          where not (geoid = '02' and n = 0)
      - input: ref('states')
        rows: [{state_fips: "01"}, {state_fips: "02"}]
      - input: ref('need_partial_areas')
        rows: []
    expect:
      format: sql
      rows: |
        select state_fips, date '2019-01-07' + cast(7 * n as integer) as week_start, if(n = 52, 15, 10) as filings,
            'lsc' as source, false as is_synthetic, n = 52 as is_provisional, false as is_partial,
            if(state_fips = '01', 10, null) as base_weekly_filings,
            if(state_fips = '01', if(n = 52, 150, 100), null) as pct_of_2019
        from (values ('01'), ('02')) as states (state_fips), range(53) as weeks (n)
        where not (state_fips = '02' and n = 0)
