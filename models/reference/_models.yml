models:
  - name: counties
    description: >
      One row per county of 2020, territories included.

  - name: era_grantee_counties
    description: >-
      Step 0. One row per grantee and county that it serves. The population of their overlap is given as a share of the
      county's population, and as a share of the grantee's.

  - name: era_known_names
    description: >
      One row per name by which a recipient is known: from NLIHC's lists, Treasury's allocations and the aliases.

  - name: era_listed_jurisdictions
    description: >-
      Step 0. One row per id in NLIHC's lists, with the grantee's jurisdiction. Whether a grantee is a city or a county
      is read from its name, because the lists' column for that has errors.

  - name: era_name_matches
    description: >-
      Matches recipient names to grantees. One row per name and state in the PHPDFs or Treasury's workbooks, with the
      matching grantee and the most similar ones. Two names in a state match if they are the same without words such as
      "City of", unless they name different levels of government. If several grantees match, the closest wording wins.
      If they tie, there is no match.

  - name: era_overlaps
    description: >-
      Step 0. One row per pair of grantees whose jurisdictions overlap. "Smaller" and "larger" go by level of
      government, so a city counts as smaller than a county whatever its population.

  - name: era_recipients
    description: >-
      Step 0. One row per recipient of ERA money: the grantees, and the territories, which the method leaves out. An
      ERA1 id and an ERA2 id belong to one recipient when they have the same jurisdiction. A program of your own that
      names a state or county is listed too, with that FIPS code as its id.
    data_tests:
      - unique_key: {arguments: {columns: [grantee_id]}}
      - every_row:
          name: every_grantee_has_a_jurisdiction
          config: {severity: warn}
          arguments: {condition: "grantee_level in ('state', 'territory') or area_code is not null"}
    columns:
      - {name: grantee_id, description: "{{ doc('grantee_id') }}"}
      - {name: grantee_name, description: Its name in NLIHC's list.}
      - {name: grantee_level, description: "state, county, city or territory."}
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: area_type, description: "county, place or subdivision. NULL for a state."}
      - {name: area_code, description: "The county's five digits, or the place's or subdivision's."}
      - {name: era1_id, description: Its ERA1 application number.}
      - {name: era2_id, description: Its ERA2 application number.}
      - {name: takes_part_in_era1, description: Whether ERA1 payments are expected of it.}
      - {name: takes_part_in_era2, description: Whether ERA2 payments are expected of it.}

  - name: era_treasury_totals
    description: >
      One row per grantee and program, with its allocation and the two totals that it reported to Treasury.

  - name: era_zip_counties
    description: >-
      Step 4. One row per ZIP code and state that can be assigned to one county, because it lies in only that county or
      nearly all of its residential addresses do (95% by default).
    columns:
      - {name: zip5, description: The five-digit ZIP code.}
      - {name: state_code, description: "{{ doc('state_code') }}"}
      - {name: county_geoid, description: "{{ doc('county_geoid') }}"}
      - {name: is_only_county, description: The ZIP lies in no other county.}
