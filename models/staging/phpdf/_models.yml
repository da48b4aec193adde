models:
  - name: stg_census__geocodes
    description: >
      Step 1. One row per address that the Census geocoder matched, keyed as it was sent.

  - name: stg_phpdf__files
    description: >
      One row per payment, geocode or released metrics file, with its vintage. That comes from its name, or for an
      upload in Treasury's template from the user's CSV. A file that is present under several names may take its vintage
      from any of them.

  - name: stg_phpdf__geocode_rows
    description: >
      Step 1. One row per geocode that HUD gives, as text, with the key that joins it to its payment.

  - name: stg_phpdf__geocode_values
    description: >
      Step 2. One row per repetitive geocode column and distinct raw value, cleaned.

  - name: stg_phpdf__geocodes
    description: >
      One row per geocode in HUD's separate files, cleaned.

  - name: stg_phpdf__payments
    description: One row per raw payment row, as text, from the PHPDFs and from one's own uploads and exports.

  - name: stg_phpdf__submissions
    description: >
      One row per submission: the rows of a PHPDF that name one recipient and one of its own files. Cleaning these
      columns here, once for each submission, spares doing it for each payment.
