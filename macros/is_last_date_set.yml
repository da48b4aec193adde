macros:
  - name: is_last_date_set
    description: Whether the user gave era_last_payment_date with --vars, or changed it from the method's date.
