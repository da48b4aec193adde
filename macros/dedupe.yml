macros:
  - name: dedupe_across_grantees
    description: >-
      ERA step 3, first stage. A query for the rows that are removed because another grantee keeps the record. If the
      grantees overlap, the smaller keeps it. Otherwise it is kept by the grantee in whose jurisdiction the payment
      lies.
    arguments:
      - &relation {name: relation, type: relation, description: "A ref(), a source() or a CTE's name."}
      - &same {name: same, type: "list[column]", description: The columns in which two rows must agree to be one record.}
      - &grantee {name: grantee, type: column, description: Who reported the row.}
      - name: gives_way
        type: string
        description: >-
          A SQL condition on two grantees' rows of the same record, which are named `claim` and `rival`. It is true when
          the grantee of `claim` should lose the record to that of `rival`, as in `claim.population > rival.population`.
      - name: could_lie_inside
        type: string
        description: False for a row whose payment is known to lie outside its grantee's jurisdiction.

  - name: dedupe_across_files
    description: >-
      ERA step 3, second stage. A query for the rows that are removed because a higher-ranked file from the same grantee
      has the record.
    arguments:
      - *relation
      - *same
      - *grantee
      - {name: file_rank, type: column, description: "The file's rank, lowest first. The method ranks the largest first."}
      - &row_id
        name: row_id
        type: column
        description: >-
          A column that identifies each row. If it is given, the added column kept_<row_id> names the row that was kept.

  - name: dedupe_within_file
    description: >
      ERA step 3, third stage. A query for the rows that are removed because an earlier row of their file is identical.
    arguments:
      - *relation
      - *same
      - *grantee
      - {name: file, type: column, description: The file that holds the row.}
      - {name: row_number, type: column, description: "The row's position in the file."}
      - name: is_identifiable
        type: string
        description: "A SQL condition that is false for a row with too many missing values to be called a duplicate."
      - *row_id
