unit_tests:
  - name: each_word_for_a_unit_is_one_mark
    model: era_typed_addresses
    description: An address is read once, and the geocoder's ZIP code outranks the typed one.
    given:
      - input: ref('era_payments')
        format: csv
        rows: |
          payment_id,typed_key,address_lines,zip5,geocoded_zip
          1,1,9 Peña Ln Apt4,43215,43216
          2,1,9 Peña Ln Apt4,43215,43216
          3,2,"9 Stewart St,Suite B",43215,
      - input: source('era', 'template_payments')
        rows: []
    expect:
      format: csv
      rows: |
        typed_key,typed_text,home_zip
        1,9 PENA LN #4,43216
        2,"9 STEWART ST,# B",43215

  - name: a_street_is_its_number_direction_and_first_word
    model: era_address_parts
    description: The lines come in any order, and the geocoder's street outranks the typed one.
    given:
      - input: ref('era_typed_addresses')
        format: csv
        rows: |
          typed_key,typed_text,geocoded_street
          1,10 NORTH BIRCH,
          2,"# 4,MAPLE COMMONS,10 N. BIRCH ST",
          3,10 BURCH,10 N BIRCH ST
          4,37-10 81 ST,
          5,"BIRCH ST,# 4",
          6,P.O. BOX 7,
    expect:
      format: csv
      rows: |
        typed_key,house_number,direction,first_word
        1,10,NORTH,BIRCH
        2,10,N,BIRCH
        3,10,N,BIRCH
        4,3710,,81
        5,,,
        6,BOX 7,,

  - name: a_unit_is_a_set_of_numbers_and_letters
    model: era_address_units
    description: A property's name, None and a street's direction are no unit.
    given:
      - input: ref('era_address_parts')
        rows: [{other_text: "ST # 04B"}, {other_text: "# B,4"}, {other_text: "4 E"}, {other_text: "# GARDEN"},
          {other_text: "ST E,MAPLE COMMONS,# NONE"}]
      - input: ref('era_address_words')
        rows: [{spelling: E, standard: E, kind: direction}, {spelling: NONE, standard: NONE, kind: nothing}]
    expect:
      rows: [{home_unit: 4 B}, {home_unit: 4 B}, {home_unit: 4 E}, {home_unit: GARDEN}]

  - name: a_door_with_no_zip_code_takes_its_twins
    model: era_address_homes
    description: Only within its state.
    given:
      - input: ref('era_address_doors')
        format: csv
        rows: |
          typed_key,door_key,state_code,home_zip
          1,7,OH,15
          2,7,OH,
          3,7,GA,
    expect:
      format: csv
      rows: |
        typed_key,home_zip
        1,15
        2,15
        3,
