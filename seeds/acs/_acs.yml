seeds:
  - name: hsi_acs_columns
    description: >-
      Says which ACS columns make up each quantity that the index needs. One row per column and quantity, using the
      column codes of 2019. Source: the labels of the 2019 five-year tables.
    config:
      column_types: {column_code: varchar, tenure: varchar, quantity: varchar, category: integer, sign: integer,
        label_holds: varchar, label_ends: varchar}
    columns:
      - {name: column_code, description: The estimate's column.}
      - {name: tenure, description: "owner or renter. Empty for all occupied units."}
      - name: quantity
        description: >
          occupied, units, paying (rent or a mortgage), burden or income. owner_income is the income of all owners,
          and a file may lack it.
      - {name: category, description: The burden or income category.}
      - {name: sign, description: "-1 to subtract. Rent burden that is not computed includes those who pay no rent."}
      - name: label_holds
        description: >-
          Text that the column's label must contain. If it does not, the file numbers its columns differently.
      - {name: label_ends, description: "Text that the column's label must end with."}

  - name: hsi_acs_detailed_lines
    description: >
      One row per column of DP04, S2506 or S2503, and line of a detailed table that is part of it. The lines are the
      same in each five-year release from 2019 to 2024. Source: the tables' labels, checked on all states for 2017 and 2018.
    config:
      column_types: {column_code: varchar, line_code: varchar, sign: integer}
    columns:
      - {name: column_code, description: "The column, as in hsi_acs_columns."}
      - {name: line_code, description: "The detailed table's line, as the API writes it."}
      - {name: sign, description: "-1 to subtract."}

  - name: hsi_acs_identities
    description: >-
      One row per ACS total that equals the sum of other columns exactly. A sum within one table fails when the columns
      have been renumbered. A sum across two tables fails when they come from different surveys. Source: the structure
      of the tables.
    config:
      column_types: {total_code: varchar, part_codes: varchar}
    columns:
      - {name: total_code, description: The column of the total.}
      - {name: part_codes, description: "The columns that add up to it, separated by spaces."}

  - name: hsi_acs_layouts
    description: >-
      One row per ACS table and numbering of its lines. A numbering applies from its first year until the first year of
      the table's next numbering. Source: real files of 2014, 2016, 2018, 2019 and 2021, and what `reason` says.
    config:
      column_types: {acs_table: varchar, first_year: integer, first_moved_code: varchar, last_moved_code: varchar,
        rows_moved: integer, reason: varchar}
    columns:
      - {name: acs_table, description: "DP04, S2506, S2503 or a detailed table."}
      - {name: first_year, description: The first survey year with this numbering.}
      - name: first_moved_code
        description: "The first column whose number differs from its number in 2019, given by its code in 2019."
      - {name: last_moved_code, description: The last such column.}
      - {name: rows_moved, description: What to add to those columns' row numbers.}
      - {name: reason, description: What changed.}
