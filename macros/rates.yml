macros:
  - name: without_marks
    description: >
      The last two are the largest number that a computer holds, as statistics packages write it.

  - name: parse_rate
    description: >
      The number in a rate, with or without a % sign. The caller decides the unit.

  - name: rate_in_points
    description: >
      A rate in percentage points, given the unit of the rates in its column that have no % sign.

  - name: parse_tract
    description: >
      A tract's six digits, from 010100, 0101.00, or 101.5 as a spreadsheet leaves it.

  - name: parse_tract_code
    description: >
      A tract's six digits as HUD and the geocoders write them: 010102, 10102 with its zero lost, or 0101.02. Unlike
      parse_tract, it takes a short whole number for a code that lost its zeros.
