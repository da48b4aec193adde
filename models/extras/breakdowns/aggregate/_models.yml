models:
  - name: era_counted_payments
    description: >
      One row per payment that counts towards a county's total, with the columns that a breakdown can divide the total
      by. It is private. To publish figures from it, use the macro pool_small_groups.
    columns:
      - {name: payment_id, description: "Identifies the payment's row in its file. Use it to join other models."}
      - {name: county_geoid, description: "The payment's county."}
      - {name: address_key, description: "A number that is the same for payments to one address."}
      - {name: amount, description: "Dollars paid."}
      - {name: payment_date, description: "The day of payment. It may be missing, or impossibly early."}
      - {name: vintage, description: "Which of Treasury's payment files (PHPDFs) holds the row."}
      - {name: grantee_id, description: "The grantee that paid."}
      - {name: tract_geoid, description: "The geocoder's tract. NULL unless it lies in the payment's county."}
      - {name: assistance_type, description: "The category of what was paid for. NULL when missing or unknown."}
      - {name: payee_type, description: "The category of who was paid. NULL when missing or unknown."}
      - {name: program, description: "ERA1 or ERA2."}
      - {name: home_key, description: "{{ doc('payment_home_key') }}"}
