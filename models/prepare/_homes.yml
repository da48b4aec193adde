models:
  - name: era_homes
    description: >
      Ours. One row per raw payment row, with its home: the house number, street, unit and ZIP code, however they are
      typed. The macros in macros/homes hold the rule. Under era_scope own it is a table. Otherwise it is a view that
      takes minutes to read at national size: in a model, filter first and then use the macro with_homes.
    columns:
      - {name: payment_id, description: "The raw row. It joins the other models that have a row for each payment."}
      - {name: all_words, description: "The typed lines as the rule reads them, each word tagged with its kind."}
      - {name: home_street, description: "The house number and street in standard words: the geocoder's, if it has one."}
      - {name: home_unit, description: "The building, floor and unit, run together with no word such as APT."}
      - {name: home_zip, description: "The geocoder's ZIP code, or else the payment's, as a number."}
      - {name: door_key, description: "A number for the street and unit, without the ZIP code."}
      - {name: home_key, description: "A number that is the same for payments to one home. NULL with no usable street."}

unit_tests:
  - name: a_home_is_its_street_and_unit_however_typed
    model: era_homes
    description: >
      The lines come in any order. A property's name and None are no unit. The geocoder's street outranks the typed
      one, and the typed unit the geocoder's. With no house number there is no street.
    given:
      - input: ref('era_payments')
        format: csv
        rows: |
          payment_id,address_lines,geocoded_street,geocoded_unit
          1,10 North Birch Street Apt 4,,
          2,"Apt 04,Maple Commons,10 N. Birch St",,
          3,"10 N Birch St 4,None",,
          4,"10 N Birch St Apt 4,Bldg B",,
          5,10 Burch Apt 4,10 N BIRCH ST,5
          6,10 Burch,10 N BIRCH ST,5
          7,"Birch St,Apt 4",,
      - input: ref('era_address_words')
        format: csv
        rows: |
          spelling,standard,kind
          N,N,direction
          north,N,direction
          ST,ST,type
          STREET,ST,type
          APT,APT,unit_word
          BLDG,BLDG,building_word
          NONE,NONE,nothing
    expect:
      format: csv
      rows: |
        payment_id,home_street,home_unit
        1,10 N BIRCH ST,4
        2,10 N BIRCH ST,4
        3,10 N BIRCH ST,4
        4,10 N BIRCH ST,B4
        5,10 N BIRCH ST,4
        6,10 N BIRCH ST,5
        7,,4
