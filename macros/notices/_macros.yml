macros:
  - name: finding
    description: >-
      Selects the three columns that describe one problem: `condition`, `file_name` and `facts`. Pass the condition's
      id, and then the values that its message needs, each as a column's name or as name='expression'. Pass `file` if
      the file's name is not in the column file_name. If the condition becomes an error when too few rows meet it, pass
      the counts `misfits` (rows that fail) and `checked`. To choose among conditions with a CASE, pass the name of its
      column as the id. A NULL in that column means that there is no problem.

  - name: notices_of
    description: >-
      Turns a CTE of findings into notices, adding each one's severity, method and message from the seed `conditions`.
      It is a macro and not a shared model, so that each notices model reports its errors even if bad input stops the
      others.

  - name: filled_in
    description: >-
      Fills in the placeholders of a message from the seed `conditions`. The message is read once, from left to right,
      so braces inside a value are left as text.

  - name: unreadable
    description: >-
      The select list of a finding that counts the unreadable values in one column. The caller adds the FROM and GROUP
      BY clauses.

  - name: unread_cells
    description: >-
      Gives one finding for each file and column with cells that could not be read. The relation `cells` must have the
      columns file_name, source_row, column_name, cell and is_read. An empty cell is reported only if its column is in
      `keys`, the columns that a row cannot do without. It is reported under `empty_condition`, if that is given.

  - name: unreadable_values
    description: "Does what unread_cells does for a raw table, given the expression that parses each column."

  - name: print_notices
    description: >
      Prints what the notice models of a plain dbt run found, up to 20 rows of each.

  - name: public_names
    description: >
      One row per name of a file or folder of your own payments, with the number by which it is published, as in "your
      file 2". Such a name can hold a tenant's name or address. The numbers follow the order of the names.

  - name: public_name
    description: The name under which a file or a folder is published, or NULL if its own name may be.
