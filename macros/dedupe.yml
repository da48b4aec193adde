macros:
  - name: duplicates_across_grantees
    description: >
      Rows of a grantee that gives way to another with the same payment. `yields` has fingerprint and grantee_number.

  - name: duplicates_across_files
    description: >
      A record stays in the grantee's highest-ranked file that holds it, however often it stands there.

  - name: duplicates_within_file
    description: >
      A record stays in the first row of the file that holds it.
