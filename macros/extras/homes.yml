macros:
  - name: split_at_street
    description: >
      Gives the rows of a table or CTE that has the column `address_lines`, with three more columns. `street_text` is
      the house number and street as they were typed. `house_text` is the house number alone, or with its road where
      that is a numbered road. `other_text` is the rest of the address, with an @ where the street stood. All three are
      NULL when no street is found.

  - name: first_match
    description: The first part of a text that matches a regular expression, in any case, or NULL if none does.

  - name: only_value
    description: >
      The one value that a column has among the rows that agree in the listed columns, or NULL if it has several.

  - name: with_homes
    description: >
      Gives the rows of a CTE or table that has the column payment_id, with the columns of era_homes added.
