models:
  - name: era_submissions
    description: >-
      Step 2. One row per submission, which is the rows of a PHPDF that one grantee sent in one file. It identifies the
      grantee, says whether shifted columns are to be corrected, and ranks the file by size among the grantee's files.
      `grantee_number` is a short key for the vintage and grantee, for use in large tables.
    data_tests:
      - unique_key: {arguments: {columns: [submission_key]}}
    columns:
      - {name: submission_id, description: The submission's number in this build.}
      - {name: file_id, description: The input file that holds it.}
      - {name: vintage, description: "{{ doc('vintage') }}"}
      - name: submission_file
        description: "The name of the file that the grantee submitted, from the PHPDF's File column."
      - {name: recipient_name, description: The recipient as the file names it.}
      - {name: grantee_id, description: "{{ doc('grantee_id') }}"}
      - {name: row_count, description: "The number of rows in the submission, before any are removed."}
      - name: looks_shifted
        description: "True when most of its amounts are dates, which is a sign of shifted columns."
      - name: shift_start
        description: >-
          The position of the column that the grantee left out, if a correction for shifted columns applies.
      - name: file_rank
        description: "The file's rank by size among the grantee's files in the vintage. The largest is 1."
      - {name: fate, description: "The reason that all of the submission's rows are left out, or NULL if they are not."}

  - name: era_unshifted_payments
    description: >-
      Step 2. Corrects shifted columns. One row per raw payment row, still as text, with the id of its submission. This
      is the first of a chain of views, each of which adds one rule, that ends in era_payments.

  - name: era_payment_values
    description: >
      Step 2. One row per column and distinct raw value, cleaned. Most columns repeat a few values, so each is cleaned
      once here, and era_cleaned_payments looks it up.
    columns:
      - {name: column_name, description: "The name of the payment column in which the value appears."}
      - {name: raw_text, description: The value as the file has it. A value that means "missing" has no row.}
      - name: standard_text
        description: >-
          The value, trimmed and with garbled characters repaired. Dates, ZIP codes and states are put in a standard
          form.
      - {name: day_value, description: "The date, in a date column."}
      - {name: code, description: "The ZIP, ZIP4 or state code, in those columns."}
      - name: category
        description: The payee or assistance category. NULL for text that the seed era_categories does not know.
      - {name: unit, description: "The unit's number, in address lines 2 and 3."}
      - {name: plus_four, description: The last four digits of a ZIP+4 that stands in one cell.}
      - name: is_unreadable
        description: "True for a value in a date or ZIP column that cannot be read as a date or a ZIP code."
      - name: is_instruction
        description: "True when the text is an instruction or a header from Treasury's template."

  - name: era_cleaned_payments
    description: >-
      Step 2. Standardises the values. One row per raw payment row, with the fourteen fields that step 3 compares as
      standardised text, followed by typed columns such as the amount and the dates. `unreadable_columns` lists the
      columns whose text could not be read.

  - name: era_marked_payments
    description: >-
      Step 2. One row per raw payment row. Adds `is_boilerplate`, which is true for rows that are not payments: totals,
      footers, repeated headers and the template's instructions.

  - name: era_compared_payments
    description: >-
      Defines "identical" for step 3. One row per raw payment row. For each deduplication rule, it adds a key that is
      equal for rows that agree in the rule's fields. It also adds `is_identifiable`, which is false when a row lacks a
      field that the within-file rule needs.

  - name: era_repeated_geocodes
    description: >-
      Step 1. One row per key that appears more than once in the geocode files, with the one row that is used for it.

  - name: era_geocoded_payments
    description: >-
      Step 1. One row per raw payment row. Adds HUD's geocode, which is either in the payment's row or in a separate
      file. Where HUD has no geocode row, the Census geocoder's result is used, and `has_census_geocode` is true.

  - name: era_addressed_payments
    description: >-
      Builds the unique address ids of step 7. One row per raw payment row. Adds the standardised `street` and `unit`,
      and the id, `address_key`. A unit in address line 1 is whatever follows the last street suffix (such as ST) among
      the line's last eight words.

  - name: era_text_checks
    description: >-
      Step 5. One row per raw payment row. Adds the results of the four row checks that need the payment's text: payee
      type, assistance type, address and geocode.

  - name: era_addresses_to_geocode
    description: >-
      Step 1. One row per distinct address that has no geocode. `housing-warehouse geocode` sends these to the Census
      geocoder.

  - name: era_payments
    description: >-
      One row per raw payment row. This table stores the result of the chain of views in this folder, with only the
      columns that later steps need. It applies no rule. To make a new column available to later steps, add it here. At
      national size each column adds about two seconds to a build, and a text column about five. With the extras on, it
      also keeps the parts of the address from which homes are read. To look at payments, use analysis.payments.

  - name: era_non_payments
    description: >
      Step 2. One row per PHPDF row that is set aside before deduplication, with the reason.

  - name: era_submission_totals
    description: >
      One row per submission, counting what steps 1 and 2 found in its rows.
