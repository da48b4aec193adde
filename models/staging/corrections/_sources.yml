sources:
  - name: era
    schema: raw
    tables:
      - name: user_grantee_aliases
        description: Your own rows for the seed era_grantee_aliases. One row per alias.
        columns:
          - {name: file_id, description: "{{ doc('payment_file_id') }}"}
          - {name: file_name, description: The file's name.}
          - {name: source_row, description: "{{ doc('payment_source_row') }}"}
          - {name: alias, description: The name as a file gives it.}
          - name: state
            description: "The grantee's state. It is only a note for the reader, and is not used in matching."
          - {name: grantee_id, description: "The grantee's ERA1 id, ERA2 id or joined id."}
          - {name: reason, description: Your own note.}

      - name: user_column_shifts
        description: Your own rows for the seed era_column_shifts. One row per shifted grantee or file.
        columns:
          - {name: file_id, description: "{{ doc('payment_file_id') }}"}
          - {name: file_name, description: The file's name.}
          - {name: source_row, description: "{{ doc('payment_source_row') }}"}
          - {name: vintage, description: The vintage of the PHPDF.}
          - {name: shifted_from, description: The column that was left out.}
          - {name: submission_file, description: "One file of the grantee, or empty for each that looks shifted."}
          - {name: grantee_id, description: "The grantee's ERA1 id, ERA2 id or joined id."}
          - {name: reason, description: Your own note.}

      - name: user_file_actions
        description: Your own rows for the seed era_file_actions. One row per dropped or reassigned file.
        columns:
          - {name: file_id, description: "{{ doc('payment_file_id') }}"}
          - {name: file_name, description: The file's name.}
          - {name: source_row, description: "{{ doc('payment_source_row') }}"}
          - {name: vintage, description: The vintage of the PHPDF.}
          - {name: submission_file, description: The value of its File column.}
          - {name: file_action, description: drop or reassign.}
          - {name: grantee_id, description: "The grantee's ERA1 id, ERA2 id or joined id."}
          - {name: reason, description: Your own note.}

      - name: user_vintages
        description: >
          Your own rows for the seed era_vintages, which describes the columns in full. One row per vintage.
        columns:
          - {name: file_id, description: "{{ doc('payment_file_id') }}"}
          - {name: file_name, description: The file's name.}
          - {name: source_row, description: "{{ doc('payment_source_row') }}"}
          - {name: vintage, description: Its name.}
          - {name: program, description: "ERA1, ERA2, or the name of a program that is not ERA."}
          - {name: first_valid_date, description: The first possible payment date.}
          - {name: last_valid_date, description: The last possible payment date.}
          - {name: file_pattern, description: "Text that the names of the vintage's files contain."}
          - name: priority
            description: "The vintage's order of preference within its program. The lowest number is preferred."
          - name: released_pattern
            description: "Text that the name of the authors' file of grantee measures for this vintage contains."
          - {name: sets_amount_limit, description: Whether its amounts enter step 5's percentile.}
          - {name: key_stray, description: Text to remove from its geocode keys.}
          - name: key_wrong_prefix
            description: "A wrong prefix in the geocode file's keys, which is replaced by key_prefix."
          - {name: key_prefix, description: "The prefix that the keys have in the payment file."}
