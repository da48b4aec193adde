seeds:
  - name: states
    description: "States, the District of Columbia and the territories. Source: the Census Bureau's FIPS codes."
    config:
      column_types: {state_fips: varchar, state_code: varchar, state_name: varchar, is_territory: boolean}
    data_tests:
      - every_row: {name: state_codes_keep_their_zeros, arguments: {condition: length(state_fips) = 2}}
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: state_code, description: "{{ doc('state_code') }}"}
      - {name: state_name, description: The state's name.}
      - {name: is_territory, description: True outside the 50 states and the District of Columbia.}

  - name: county_changes
    description: >
      County codes that were retired before 2020, and their successors. Source: the Census Bureau's list of
      substantial changes to counties. Only a `renamed` county is the same area, so only its figures carry over.
    config:
      column_types: {old_geoid: varchar, county_geoid: varchar, county_name: varchar, change: varchar, year: integer}
    data_tests:
      - every_row:
          name: county_codes_keep_their_zeros
          arguments: {condition: length(old_geoid) = 5 and length(county_geoid) = 5}
    columns:
      - {name: old_geoid, description: The retired code.}
      - {name: county_geoid, description: A 2020 county that holds all or part of it.}
      - {name: county_name, description: The successor's name.}
      - {name: change, description: "renamed, merged or split."}
      - {name: year, description: When the change took effect.}

  - name: county_points
    description: >
      A point in each county, for maps: the centre of its largest part in the Census Bureau's outlines of 2016, or another
      point where that lies outside it. The two Alaskan areas of 2019 have Cordova and Glennallen.
    config:
      column_types: {county_geoid: varchar, latitude: double, longitude: double}
