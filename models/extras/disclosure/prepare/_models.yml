models:
  - name: era_address_parts
    description: >
      Homes, step 1. One row per payment row, with its address split into the house number, the street and the rest. A
      home is ours, and no part of the published method. It is a house number, a ZIP code and one unit. The street's
      name is left out, so that no spelling of it can make one household pass for two.
    columns:
      - {name: house_text, description: "The house number as it was typed. NULL when no street is found."}
      - {name: other_text, description: "The rest of the address, with an @ where the house number and street stood."}
      - {name: home_zip, description: "The geocoder's ZIP code, or else the payment's, as a number."}
      - {name: reviewed_address, description: "The street and the town, for one's own payments only."}

  - name: era_payee_addresses
    description: >
      One row per payee's address in one's own exports, split in the same way, so that the review can compare it with
      the assisted home.

  - name: era_house_numbers
    description: >
      Homes, step 2. One row per way in which a house number was typed, with that number in one spelling. Of a range
      such as 20-22, it is the first.

  - name: era_standard_addresses
    description: >
      Homes, step 3. One row per distinct rest of an address, rewritten in standard words from the seed
      era_address_words. Each word such as Apt becomes #, what may be a unit is in upper case, and a name is in lower
      case. So "Apt. 4b - Jan rent" becomes "# 4B <month1> <nothing>".

  - name: era_address_units
    description: Homes, step 4. One row per distinct rest of an address, with the units, floor and building in it.
    columns:
      - {name: units, description: "The units in the order typed. Those that follow a word such as Apt come first."}

  - name: era_payment_doors
    description: >
      Homes, step 5. The rows of era_payments, with `door_key`, a number that combines the house number and one unit.

  - name: era_borrowed_zips
    description: >
      Homes, step 6. One row per submitted file and `door_key` that has a payment with no ZIP code. It gives the ZIP
      code of another payment by the same grantee to the same house number and unit.

  - name: era_payments_with_homes
    description: >
      Homes, step 7. The rows of era_payments, with `home_key`, which combines the house number, the unit and the ZIP
      code. The method reads them in place of era_payments wherever it must tell whether a group of payments is small.

  - name: era_homes
    description: One row per payment row, showing how its home was read. No other model reads it.
    columns:
      - {name: payment_id, description: "Identifies the payment's row in its file. Use it to join other models."}
      - {name: all_words, description: "The typed lines, in upper case."}
      - {name: home_street, description: "The house number and street that were found in them."}
      - {name: home_unit, description: "The one unit that counts."}
      - {name: home_zip, description: "The geocoder's ZIP code, or else the payment's, as a number."}
      - {name: door_key, description: "A number that combines the house number and the unit."}
      - {name: home_key, description: "{{ doc('payment_home_key') }}"}
