models:
  - name: era_file_input_notices
    description: >-
      Warnings and errors about whole payment files: their vintage, their grantee, and how they write dates.
    data_tests: [has_no_errors]

  - name: era_content_input_notices
    description: >-
      Warnings and errors about a payment file whose content does not fit its name, its headers or its geocodes.
    data_tests: [has_no_errors]

  - name: era_correction_input_notices
    description: "Warnings and errors about your own corrections."
    data_tests: [has_no_errors]

  - name: era_grantee_input_notices
    description: >-
      Warnings about grantees whose jurisdiction cannot be found, names that match no grantee, and submissions that look
      shifted.

  - name: era_payment_notices
    description: "Warnings about the payments and geocodes themselves."
