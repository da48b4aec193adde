macros:
  - name: finding
    description: >
      The three columns of a finding: `condition`, `file_name` and `facts`. Give the condition's id, then the facts that
      its message needs, each as a column's name or as name='expression'. `file` is the file's name, if that is not the
      column file_name. A condition that is refused by share needs the facts `misfits` and `checked`. Where a CASE
      chooses among conditions, give the name of its column for the id: NULL there is no finding.

  - name: notices_of
    description: >
      Gives each row of a CTE of findings its severity, method and words, from the seed `conditions`. It is a macro, so
      that each notices model stands alone, and gives its errors even if bad input stops the others.

  - name: filled_in
    description: >
      A message of the seed with its facts. It is read once, from left to right, so braces in a fact stay text.

  - name: unreadable
    description: >
      The start of a finding for each group of rows whose value in one column cannot be read.

  - name: unread_cells
    description: >
      A finding for each file and column with cells that were not read. `cells` has file_name, source_row, column_name,
      cell and is_read. An empty cell is reported only in `keys`, the columns without which a row is of no use,
      and under `empty_condition` if that is given.

  - name: unreadable_values
    description: >
      The same for a raw table, given the parser of each column.

  - name: print_notices
    description: >
      Prints what the notice models of a plain dbt run found, up to 20 rows of each.
