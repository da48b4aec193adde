models:
  - name: era_submissions
    description: >
      Step 2. One row per submission, with its grantee, its repair, and its rank among the grantee's files.
      `grantee_number` stands for the vintage and grantee in large tables.
    data_tests:
      - unique_key: {arguments: {columns: [submission_key]}}
    columns:
      - {name: submission_id, description: The submission's number in this build.}
      - {name: file_id, description: The input file that holds it.}
      - {name: vintage, description: "{{ doc('vintage') }}"}
      - {name: submission_file, description: "The grantee's own file, from the PHPDF's File column."}
      - {name: recipient_name, description: The recipient as the file names it.}
      - {name: grantee_id, description: "{{ doc('grantee_id') }}"}
      - {name: row_count, description: Its raw rows.}
      - {name: looks_shifted, description: Most of its amounts are dates.}
      - {name: shift_start, description: "The position of the column that it left out, when a correction repairs it."}
      - {name: file_rank, description: 1 for the grantee's largest file in the vintage.}
      - {name: fate, description: "Why all its rows are set aside, or NULL."}

  - name: era_unshifted_payments
    description: >
      Step 2. One row per raw payment row, as text, with its submission, and with shifted values moved back to their
      columns. The chain of views that ends in era_payments starts here.

  - name: era_payment_values
    description: >
      Step 2. One row per column and distinct raw value, cleaned. Most columns repeat a few values, so each is cleaned
      once here, and era_cleaned_payments looks it up.
    columns:
      - {name: column_name, description: The payment column.}
      - {name: raw_text, description: The value as the file has it. A value that means "missing" has no row.}
      - name: standard_text
        description: Trimmed and repaired. A date, ZIP or state is in its one standard spelling.
      - {name: day_value, description: "The date, in a date column."}
      - {name: code, description: "The ZIP, ZIP4 or state code, in those columns."}
      - name: category
        description: The payee or assistance category. NULL for text that the seed era_categories does not know.
      - {name: unit, description: "The unit's number, in address lines 2 and 3."}
      - {name: plus_four, description: The last four digits of a ZIP+4 that stands in one cell.}
      - {name: is_unreadable, description: "It is in a date or ZIP column, and is neither."}
      - {name: is_instruction, description: "It is text from the template, and no value."}

  - name: era_cleaned_payments
    description: >
      Step 2. One row per raw payment row, with the method's fourteen fields as text in one spelling, and then typed.
      `unreadable_columns` lists the columns whose text could not be read.

  - name: era_marked_payments
    description: >
      Step 2. One row per raw payment row. Adds `is_boilerplate`, for totals, footers, repeated headers and the
      template's instructions.

  - name: era_compared_payments
    description: >
      Step 3's definition of identical. One row per raw payment row. Adds `compared_fields`, its `fingerprint`, and
      `is_identifiable`.

  - name: era_repeated_geocodes
    description: Step 1. One row per key that a geocode file repeats, with the row that is used.

  - name: era_geocoded_payments
    description: >
      Step 1. One row per raw payment row. Adds HUD's geocode, from the row itself or a separate file, or where HUD
      has no row the Census geocoder's. `has_census_geocode` says which.

  - name: era_addressed_payments
    description: >
      Step 7's definition of an address. One row per raw payment row. Adds the standardised `street` and `unit`, and
      `address_key`. Line 1's last suffix is sought among its last eight words.

  - name: era_text_checks
    description: Step 5's four checks that need a payment's text. One row per raw payment row. Adds their statuses.

  - name: era_addresses_to_geocode
    description: >
      Step 1. One row per distinct address that has no geocode. `housing-warehouse geocode` sends these.

  - name: era_payments
    description: >
      One row per raw payment row: the chain of views above it, run once and cut to the columns that later steps need.
      It holds no rule. To carry a new column further, add it here. Each costs about two seconds at national size, and
      one of text about five. For reading, use analysis.payments. It keeps the address lines for the rule for homes.

  - name: era_non_payments
    description: >
      Step 2. One row per PHPDF row that is set aside before deduplication, with the reason.

  - name: era_submission_totals
    description: >
      One row per submission, counting what steps 1 and 2 found in its rows.
