models:
  - name: counties
    description: >
      One row per county of 2020, territories included.

  - name: era_grantee_counties
    description: >
      Step 0. One row per grantee and county that it serves, with the share of each one's people that they have in
      common.

  - name: era_known_names
    description: >
      One row per name by which a recipient is known: from NLIHC's lists, Treasury's allocations and the aliases.

  - name: era_listed_jurisdictions
    description: >
      Step 0. One row per id in NLIHC's lists, with the area that it governs. The name decides between city and county,
      because the listed level holds typos.

  - name: era_name_matches
    description: >
      One row per name and state in the PHPDFs or Treasury's workbooks, with its grantee, or else the nearest ones. A
      name matches a known name of its state with the same core, unless their levels differ. The closest wording wins,
      and a tie matches nobody.

  - name: era_overlaps
    description: >
      Step 0. One row per pair of grantees whose jurisdictions overlap. A city is smaller than a county, whatever its
      size.

  - name: era_recipients
    description: >
      Step 0. One row per recipient of ERA money: the grantees, and the territories, which the method leaves out. An
      ERA1 id and an ERA2 id are one recipient when they govern the same area. A program of the user's own that names a
      state or county is here too, with that FIPS code for its id.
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
    description: >
      Step 4. One row per ZIP code and state that points to one county.
    columns:
      - {name: zip5, description: The five-digit ZIP code.}
      - {name: state_code, description: "{{ doc('state_code') }}"}
      - {name: county_geoid, description: "{{ doc('county_geoid') }}"}
      - {name: is_only_county, description: The ZIP lies in no other county.}
