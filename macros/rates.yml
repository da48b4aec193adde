macros:
  - name: without_marks
    description: >-
      Gives NULL for the symbols that stand for a missing value in the NSP files, such as #NULL! and N.A. The last two
      patterns match the largest floating-point number, which some statistics packages write for a missing value.

  - name: parse_rate
    description: >
      The number in a rate, with or without a % sign. The caller decides the unit.

  - name: rate_in_points
    description: >-
      Reads a rate in percentage points. `unit` says whether a value with no % sign is a fraction or a percent.

  - name: parse_tract
    description: >
      A tract's six digits, from 010100, 0101.00, or 101.5 as a spreadsheet leaves it.

  - name: parse_tract_code
    description: >
      A tract's six digits as HUD and the geocoders write them: 010102, 10102 with its zero lost, or 0101.02. Unlike
      parse_tract, it takes a short whole number for a code that lost its zeros.
