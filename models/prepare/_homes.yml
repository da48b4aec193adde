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
