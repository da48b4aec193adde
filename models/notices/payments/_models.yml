models:
  - name: era_content_input_notices
    description: One row per payment file whose content does not fit its name, its headers or its geocodes.
    data_tests: [has_no_errors]

  - name: era_correction_input_notices
    description: >
      One row per correction of the user's that is wrong, or that applies to nothing.
    data_tests: [has_no_errors]

  - name: era_date_input_notices
    description: >
      One row per PHPDF whose payment dates put the day first. 13/6/2021 shows it, but 5/6/2021 would pass for 6 May.
    data_tests: [has_no_errors]

  - name: era_geocode_notices
    description: >
      One row per geocode file and code column that holds values which cannot be read.

  - name: era_grantee_input_notices
    description: >
      One row per grantee that cannot be placed, name that matches none, and submission that looks shifted.
    data_tests: [has_no_errors]

  - name: era_payment_notices
    description: >
      One row per thing that the payments themselves showed.

  - name: era_template_input_notices
    description: >
      One row per file in Treasury's template whose grantee is not settled, or payment_file row that names no file.
    data_tests: [has_no_errors]
