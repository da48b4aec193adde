models:
  - name: era_home_words
    description: >
      Homes, first step. One row per raw payment row, with its address lines and its geocode as standard words, each
      tagged with its kind. The macro tagged_words shows the form.

  - name: era_home_streets
    description: >
      Homes, second step. One row per raw payment row, with the words of its house number and street apart from the
      others, whichever line holds them.

  - name: era_homes
    description: >
      Ours. One row per raw payment row, with its home: the house number, street, unit and ZIP code, however they are
      typed. Under era_scope own it is a table. Otherwise it is a view, and reads only the rows that you join to it by
      payment_id: use one inner join in a query, after the filters. All of the nation's rows would take many minutes.
    columns:
      - {name: payment_id, description: "The raw row. It joins the other models that have a row for each payment."}
      - {name: home_street, description: "The house number and street in standard words: the geocoder's, if it has one."}
      - {name: home_unit, description: "The building, floor and unit, run together with no word such as APT."}
      - {name: has_zip, description: Whether the geocode or the payment gives a ZIP code.}
      - {name: door_key, description: "A number for the street and unit, without the ZIP code."}
      - {name: home_key, description: "A number that is the same for payments to one home. NULL with no usable street."}
