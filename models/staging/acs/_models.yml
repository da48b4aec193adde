models:
  - name: stg_acs__codes
    description: >
      One row per layout of an ACS table and column that the method reads or checks. `column_code` is its code of 2019,
      and `file_code` its code in that layout.

  - name: stg_acs__cells
    description: >
      One row per file, area and ACS column that some layout needs, under the file's own code. `county_geoid` is NULL
      for other geographic levels.

  - name: stg_acs__layout_fits
    description: >
      One row per ACS file and layout of its table, with the evidence for that layout: its labels, the share of its
      areas whose parts add up to their total, and its missing columns.

  - name: stg_acs__files
    description: One row per ACS file and table in it, with its survey and the layout in which it is read.
    columns:
      - {name: survey_year, description: "The survey's last year, if the file or its name gives it."}
      - {name: year_source, description: "What gave the year: labels, year column or name."}
      - {name: span_years, description: "1 or 5, if the count of its counties or its name shows which."}
      - {name: layout_year, description: The layout's first year in the seed hsi_acs_layouts.}
      - name: layout_source
        description: >
          What chose the layout: content (labels or sums), year, or the columns that it has. NULL when nothing does,
          and then the file is refused.

  - name: stg_acs__values
    description: One row per county and ACS column or line that a file gives, under its code of 2019.

  - name: stg_acs__estimates
    description: >
      One row per county and column of DP04, S2506 and S2503, from that table or summed from the detailed ones. Files
      that disagree are refused by acs_input_notices.
    columns:
      - {name: county_geoid, description: "The county's code, as in the survey's own year."}
      - {name: column_code, description: "The column's code of 2019, whatever the file's year."}
      - {name: units, description: Housing units. NULL where the Census Bureau gives no estimate.}
      - {name: is_disputed, description: True when two files or rows give different values.}
      - {name: file_names, description: The files that give it.}
      - {name: do_forms_differ, description: True when the table and the sum of detailed lines give different values.}

  - name: hsi_broken_identities
    description: >
      One row per county and ACS identity that fails, as they do when a table's codes have moved, or two tables are of
      different surveys.
