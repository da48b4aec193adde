models:
  - name: stg_census__geocodes
    description: >
      Step 1. One row per address that the Census geocoder matched, keyed as it was sent.

  - name: stg_phpdf__files
    description: >-
      One row per file of payments, geocodes or the authors' released measures, with its vintage. The vintage comes from
      the file's name or, for your own payment files, from your payment_file CSV. A file that is present under several
      names may take its vintage from any of them.

  - name: stg_phpdf__geocode_rows
    description: >
      Step 1. One row per geocode that HUD gives, as text, with the key that joins it to its payment.

  - name: stg_phpdf__geocode_values
    description: >-
      Step 2. One row per geocode column and distinct raw value, cleaned. These columns repeat a few values, so each
      value is cleaned once here and then looked up.

  - name: stg_phpdf__geocodes
    description: >
      One row per geocode in HUD's separate files, cleaned.

  - name: stg_phpdf__payments
    description: "One row per raw payment row, as text, from the PHPDFs and from your own payment files."

  - name: stg_phpdf__submissions
    description: >-
      One row per submission, which is the rows of a PHPDF that one recipient sent in one file. The columns that
      identify the sender are cleaned here, once per submission instead of once per payment.
