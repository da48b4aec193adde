unit_tests:
  - name: the_street_is_found_in_any_line
    model: era_address_parts
    description: A unit's number is no house number, and the geocoder's ZIP code outranks the typed one.
    given:
      - input: ref('era_text_checks')
        format: csv
        rows: |
          address_line_1,address_line_2,geocoded_unit,zip_code,geocoded_zip
          10 N Birch St,,4,43215,43216
          Apt 4 Maple Court,10 Birch,,43215,
          P.O. Box 7,,,43215,
          Birch St,Apt 4,,43215,
      - input: ref('stg_own__files')
        rows: []
    expect:
      rows:
        - {house_text: "10", other_text: ", @, #4", home_zip: 43216}
        - {house_text: "10", other_text: "Apt 4 Maple Court, , @", home_zip: 43215}
        - {house_text: P.O. Box 7, other_text: ", @", home_zip: 43215}
        - {house_text: null, other_text: null, home_zip: 43215}

  - name: a_range_of_house_numbers_is_its_first
    model: era_house_numbers
    description: Numbers that are over twenty apart are one number, as in Queens.
    given:
      - input: ref('era_payments')
        rows: [{house_text: 20-40}, {house_text: 20-42}, {house_text: 8938-70}, {house_text: One}, {house_text: 07a}]
      - input: ref('era_payee_addresses')
        rows: []
    expect:
      format: csv
      rows: |
        house_text,house_number,house_letter
        20-40,20,
        20-42,2042,
        8938-70,8938,
        One,1,
        07a,7,A

  - name: a_unit_keeps_its_letters_and_loses_what_follows
    model: era_address_units
    description: A street's direction, a name and an invoice's number are no units.
    given:
      - input: ref('era_standard_addresses')
        rows:
          - {other_text: a, standard_text: ", @ # 04 - B <month1> <nothing>"}
          - {other_text: b, standard_text: "3th <floor> , @ , <building> C # 301"}
          - {other_text: c, standard_text: ", @ E , J smith , <nothing> # 9"}
    expect:
      rows:
        - {other_text: a, units: "['4B']", floor_number: null, building: null}
        - {other_text: b, units: "['301']", floor_number: "3", building: C}
        - {other_text: c, units: "[]", floor_number: null, building: null}

  - name: a_payment_with_no_zip_code_borrows_one_from_its_grantee
    model: era_borrowed_zips
    given:
      - input: ref('era_payment_doors')
        format: csv
        rows: |
          submission_id,door_key,home_zip
          1,7,15
          2,7,
          3,7,
      - input: ref('era_submissions')
        rows: [{submission_id: 1, grantee_id: a}, {submission_id: 2, grantee_id: a}, {submission_id: 3, grantee_id: b}]
    expect:
      rows: [{submission_id: 2, home_zip: 15}]
