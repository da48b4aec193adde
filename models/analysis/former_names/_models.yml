models:
  - name: stg_phpdf__geocoded
    description: Another name for era_geocoded_payments, so that commands which use this one keep working.

  - name: stg_phpdf__unshifted
    description: Another name for era_unshifted_payments, so that commands which use this one keep working.

  - name: stg_phpdf__values
    description: Another name for era_payment_values, so that commands which use this one keep working.
