models:
  - name: era_review_streets
    description: >
      One row per way in which a street was typed in one's own payments, with its direction, name and type in the
      standard forms of USPS Publication 28.

  - name: era_review_addresses
    description: >
      One row per payment of one's own that has a usable street, and per payee's address, with each part of the address
      in a standard form. A part that was not typed is NULL.

  - name: era_review_homes
    description: >
      One row per payment of one's own that has a usable street, with the home as the review sees it. Unlike the home
      that protects published figures, this one keeps the whole address, so that no honest payment is questioned.
    columns:
      - {name: payment_id, description: "Identifies the payment's row in its file. Use it to join other models."}
      - {name: review_home, description: "The parts of the address, with those that the row lacked filled in."}
      - {name: review_home_key, description: "A number that stands for `review_home`."}
      - name: is_payees_address
        description: "True when the payee's own address is this home. It is never true without a payee's address."
