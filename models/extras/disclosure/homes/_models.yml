models:
  - name: era_typed_addresses
    description: >
      Homes, step 1. One row per distinct address as it is typed and geocoded, in upper case, with # for each word such
      as APT. Homes are ours: the same dwelling, however it is spelt. When in doubt the rule joins, which errs toward
      suppression.
    columns:
      - {name: typed_key, description: "A number for the address. It joins each step, and era_payments."}

  - name: era_address_parts
    description: >
      Homes, step 2. One row per address, with its house number, its direction, the first word of its street's name, and
      all its other text. The geocoder's street outranks the typed one.

  - name: era_address_units
    description: >
      Homes, step 3. One row per other text that holds a unit: the set of its numbers, its lone letters and its words
      such as REAR.

  - name: era_address_doors
    description: Homes, step 4. One row per address with a usable street, in the standard words of era_address_words.

  - name: era_address_homes
    description: Homes, step 5. One row per such address, with its home, which is its door and its ZIP code.

  - name: era_homes
    description: One row per raw payment row, with how its home was read.
    columns:
      - {name: payment_id, description: "The raw row. It joins the other models that have a row for each payment."}
      - {name: all_words, description: "The typed lines, in upper case."}
      - {name: home_street, description: "The house number, the direction and the first word of the street's name."}
      - {name: home_unit, description: "The unit's numbers and letters, sorted."}
      - {name: home_zip, description: "The geocoder's ZIP code, or else the payment's, as a number."}
      - {name: door_key, description: "A number for the street and unit, without the ZIP code."}
      - {name: home_key, description: "{{ doc('payment_home_key') }}"}

  - name: era_payments_with_homes
    description: >
      The rows of era_payments, with each one's home. The method reads them in place of era_payments wherever it must
      tell whether a group of payments is small.
