models:
  - name: era_addresses_to_geocode
    description: >
      Step 1. One row per distinct address that has no geocode. `housing-warehouse geocode` sends these.

  - name: stg_census__geocodes
    description: >
      Step 1. One row per address that the Census geocoder matched, keyed as it was sent.

  - name: stg_phpdf__files
    description: >
      One row per payment, geocode or released metrics file, with the vintage that its name gives. A file that is
      present under several names may take its vintage from any of them.

  - name: stg_phpdf__geocode_rows
    description: >
      Step 1. One row per geocode that HUD gives, as text, with the key that joins it to its payment.

  - name: stg_phpdf__geocode_values
    description: >
      Step 2. One row per repetitive geocode column and distinct raw value, cleaned.

  - name: stg_phpdf__geocoded
    description: >
      Step 1. One row per raw PHPDF row, with HUD's geocode, or else with the Census geocoder's.

  - name: stg_phpdf__geocodes
    description: >
      Steps 1 and 2. One row per geocode key, cleaned. The repetitive columns come from stg_phpdf__geocode_values.

  - name: stg_phpdf__payments
    description: >
      Step 2. One row per raw PHPDF row, cleaned and typed. The repetitive columns come from stg_phpdf__values.

  - name: stg_phpdf__repeated_geocodes
    description: >
      Step 1. One row per geocode row that repeats a key and is not used, so that the join cannot multiply a payment.

  - name: stg_phpdf__submissions
    description: >
      One row per submission: the rows of a PHPDF that name one recipient and one of its own files. Cleaning these
      columns here, once for each submission, spares doing it for each payment.

  - name: stg_phpdf__unshifted
    description: >
      Step 2. One row per raw PHPDF row, with its submission, and with shifted values moved back to their columns.

  - name: stg_phpdf__values
    description: >
      Step 2. One row per repetitive payment column and distinct raw value, cleaned.
