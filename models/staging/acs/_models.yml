models:
  - name: stg_acs__codes
    description: >-
      One row per layout of an ACS table and column that the method reads or checks. A layout is one numbering of a
      table's columns, which the Census Bureau changes in some years. `column_code` is the column's code in 2019, and
      `file_code` is its code in that layout.

  - name: stg_acs__cells
    description: >-
      One row per file, area and ACS column that any layout needs, under the code that the file uses. `county_geoid` is
      NULL for areas that are not counties.

  - name: stg_acs__layout_fits
    description: >-
      One row per ACS file and possible layout of its table, with the evidence that the file has that layout: whether
      its labels match, the share of its areas whose parts add up to their total, and how many needed columns it lacks.

  - name: stg_acs__files
    description: One row per ACS file and table in it, with its survey and the layout in which it is read.
    columns:
      - {name: survey_year, description: "The survey's last year, if the file or its name gives it."}
      - {name: year_source, description: "Where the year was found: labels, year column or name."}
      - name: span_years
        description: >-
          1 for a one-year table or 5 for a five-year table, if the file's name or its number of counties shows which.
      - {name: layout_year, description: The layout's first year in the seed hsi_acs_layouts.}
      - name: layout_source
        description: >-
          How the layout was identified: by the file's content (labels or sums), its year, or the columns that it has.
          NULL when none of these settles it, in which case the file is refused.

  - name: stg_acs__values
    description: "One row per county and ACS column that a file gives, under the column's code in 2019."

  - name: stg_acs__estimates
    description: >-
      One row per county and column of DP04, S2506 and S2503. The value is read from that table, or added up from the
      ACS detailed tables (those whose names start with B). acs_input_notices refuses files that disagree.
    columns:
      - {name: county_geoid, description: "The county's code, as in the survey's own year."}
      - {name: column_code, description: "The column's code of 2019, whatever the file's year."}
      - {name: units, description: Housing units. NULL where the Census Bureau gives no estimate.}
      - {name: is_disputed, description: True when two files or rows give different values.}
      - {name: file_names, description: The files that give it.}
      - {name: do_forms_differ, description: True when the table and the sum of detailed lines give different values.}

  - name: hsi_broken_identities
    description: >-
      One row per county and ACS total that does not equal the sum of its parts. This happens when a table's columns
      have been renumbered, or when two tables come from different surveys.

  - name: hsi_contradictions
    description: >-
      One row per county and ACS table that cannot be right, because it counts no households or far other households
      than the county's other tables. The index treats such a table as missing.
    columns:
      - {name: file_name, description: The file that holds the table at fault.}
      - name: quantity
        description: >-
          With `tenure`, the incomes that are at fault, as the seed hsi_acs_columns names them. Both are NULL when DP04
          is at fault.
