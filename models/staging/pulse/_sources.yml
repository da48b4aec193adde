sources:
  - name: hsi
    schema: raw
    tables:
      - name: pulse_responses
        description: >
          One row per respondent in a public use file of the Household Pulse Survey, as text. -88 and -99 mean that a
          question was not reached or not answered.
        columns:
          - &file_id {name: file_id, description: The file's number in raw.files.}
          - &file_name {name: file_name, description: The input file.}
          - &source_row {name: source_row, description: "The data row in that file, from 1."}
          - &week {name: week, description: "The survey week, up to 63."}
          - &cycle {name: cycle, description: "The cycle of 2024, from 1 to 9. Those files have no week."}
          - &scram {name: scram, description: The respondent's id.}
          - {name: est_st, description: The state's FIPS code.}
          - {name: hweight, description: The households that the respondent stands for.}
          - {name: pweight, description: The adults that the respondent stands for.}
          - {name: tenure, description: "1 owned outright, 2 owned with a mortgage, 3 rented, 4 occupied without rent."}
          - {name: rentcur, description: "1 current on rent, 2 behind."}
          - {name: mortcur, description: "1 current on the mortgage, 2 behind."}
          - name: mortconf
            description: >-
              Confidence in making the next payment: 1 none to 4 high, and 5 deferred. It was asked up to week 45.
          - {name: evict, description: "Eviction within two months: 1 very likely to 4 not at all."}
          - name: forclose
            description: >-
              Foreclosure within two months: 1 very likely to 4 not at all. The column is spelt FORECLOSE from cycle 4.
          - {name: income, description: "Household income: 1 under $25,000 to 8 for $200,000 and more."}
      - name: pulse_replicates
        description: One row per respondent in a file of Pulse replicate weights, as text.
        columns:
          - *file_id
          - *file_name
          - *source_row
          - *scram
          - *week
          - *cycle
          - {name: hweight1, description: The household weight in replicate 1.}
          - {name: hweight2, description: The household weight in replicate 2.}
          - {name: hweight3, description: The household weight in replicate 3.}
          - {name: hweight4, description: The household weight in replicate 4.}
          - {name: hweight5, description: The household weight in replicate 5.}
          - {name: hweight6, description: The household weight in replicate 6.}
          - {name: hweight7, description: The household weight in replicate 7.}
          - {name: hweight8, description: The household weight in replicate 8.}
          - {name: hweight9, description: The household weight in replicate 9.}
          - {name: hweight10, description: The household weight in replicate 10.}
          - {name: hweight11, description: The household weight in replicate 11.}
          - {name: hweight12, description: The household weight in replicate 12.}
          - {name: hweight13, description: The household weight in replicate 13.}
          - {name: hweight14, description: The household weight in replicate 14.}
          - {name: hweight15, description: The household weight in replicate 15.}
          - {name: hweight16, description: The household weight in replicate 16.}
          - {name: hweight17, description: The household weight in replicate 17.}
          - {name: hweight18, description: The household weight in replicate 18.}
          - {name: hweight19, description: The household weight in replicate 19.}
          - {name: hweight20, description: The household weight in replicate 20.}
          - {name: hweight21, description: The household weight in replicate 21.}
          - {name: hweight22, description: The household weight in replicate 22.}
          - {name: hweight23, description: The household weight in replicate 23.}
          - {name: hweight24, description: The household weight in replicate 24.}
          - {name: hweight25, description: The household weight in replicate 25.}
          - {name: hweight26, description: The household weight in replicate 26.}
          - {name: hweight27, description: The household weight in replicate 27.}
          - {name: hweight28, description: The household weight in replicate 28.}
          - {name: hweight29, description: The household weight in replicate 29.}
          - {name: hweight30, description: The household weight in replicate 30.}
          - {name: hweight31, description: The household weight in replicate 31.}
          - {name: hweight32, description: The household weight in replicate 32.}
          - {name: hweight33, description: The household weight in replicate 33.}
          - {name: hweight34, description: The household weight in replicate 34.}
          - {name: hweight35, description: The household weight in replicate 35.}
          - {name: hweight36, description: The household weight in replicate 36.}
          - {name: hweight37, description: The household weight in replicate 37.}
          - {name: hweight38, description: The household weight in replicate 38.}
          - {name: hweight39, description: The household weight in replicate 39.}
          - {name: hweight40, description: The household weight in replicate 40.}
          - {name: hweight41, description: The household weight in replicate 41.}
          - {name: hweight42, description: The household weight in replicate 42.}
          - {name: hweight43, description: The household weight in replicate 43.}
          - {name: hweight44, description: The household weight in replicate 44.}
          - {name: hweight45, description: The household weight in replicate 45.}
          - {name: hweight46, description: The household weight in replicate 46.}
          - {name: hweight47, description: The household weight in replicate 47.}
          - {name: hweight48, description: The household weight in replicate 48.}
          - {name: hweight49, description: The household weight in replicate 49.}
          - {name: hweight50, description: The household weight in replicate 50.}
          - {name: hweight51, description: The household weight in replicate 51.}
          - {name: hweight52, description: The household weight in replicate 52.}
          - {name: hweight53, description: The household weight in replicate 53.}
          - {name: hweight54, description: The household weight in replicate 54.}
          - {name: hweight55, description: The household weight in replicate 55.}
          - {name: hweight56, description: The household weight in replicate 56.}
          - {name: hweight57, description: The household weight in replicate 57.}
          - {name: hweight58, description: The household weight in replicate 58.}
          - {name: hweight59, description: The household weight in replicate 59.}
          - {name: hweight60, description: The household weight in replicate 60.}
          - {name: hweight61, description: The household weight in replicate 61.}
          - {name: hweight62, description: The household weight in replicate 62.}
          - {name: hweight63, description: The household weight in replicate 63.}
          - {name: hweight64, description: The household weight in replicate 64.}
          - {name: hweight65, description: The household weight in replicate 65.}
          - {name: hweight66, description: The household weight in replicate 66.}
          - {name: hweight67, description: The household weight in replicate 67.}
          - {name: hweight68, description: The household weight in replicate 68.}
          - {name: hweight69, description: The household weight in replicate 69.}
          - {name: hweight70, description: The household weight in replicate 70.}
          - {name: hweight71, description: The household weight in replicate 71.}
          - {name: hweight72, description: The household weight in replicate 72.}
          - {name: hweight73, description: The household weight in replicate 73.}
          - {name: hweight74, description: The household weight in replicate 74.}
          - {name: hweight75, description: The household weight in replicate 75.}
          - {name: hweight76, description: The household weight in replicate 76.}
          - {name: hweight77, description: The household weight in replicate 77.}
          - {name: hweight78, description: The household weight in replicate 78.}
          - {name: hweight79, description: The household weight in replicate 79.}
          - {name: hweight80, description: The household weight in replicate 80.}
