sources:
  - name: era
    schema: raw
    tables:
      - name: user_grantee_aliases
        description: Your own grantee aliases.
      - name: user_column_shifts
        description: Your own column shifts.
      - name: user_file_actions
        description: Your own file actions.
      - name: user_vintages
        description: Your own vintages.
