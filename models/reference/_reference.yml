models:
  - name: era_recipients
    description: The ERA grantees and territories, each with the area that it governs.
    data_tests:
      - unique_key: {arguments: {columns: [grantee_id]}}
      - every_row:
          name: every_grantee_has_a_jurisdiction
          config: {severity: warn}
          arguments: {condition: "grantee_level in ('state', 'territory') or area_code is not null"}

  - name: era_submissions
    description: Each recipient's files within a PHPDF, with their grantee, repair and rank.
    data_tests:
      - unique_key: {arguments: {columns: [submission_key]}}
