macros:
  - name: trimmed
    description: >
      Without outer white space. NULL when empty.

  - name: clean_text
    description: >
      Trimmed, and NULL for every way in which these files say "missing".

  - name: repair_text
    description: >
      Undoes UTF-8 that was read as Windows-1252, which leaves two non-ASCII characters in a row. No-break spaces become
      spaces, and each accented letter gets one spelling.

  - name: parse_number
    description: >
      1200, 1.2e3, $1,200.00, -$5, (50.00). A comma must group thousands, so 12,5 is unreadable.

  - name: parse_money
    description: >
      Dollars and cents, in any form that parse_number reads.

  - name: parse_count
    description: >
      A count or a weight. It is never negative, so marks for "missing" such as -99 cannot enter arithmetic.

  - name: parse_integer
    description: >
      A whole number: 7, 7.0 or 1,023, but not 7.5.

  - name: parse_code
    description: >
      A ZIP or FIPS code that may have lost its zeros or gained ".0". Checked first, because lpad cuts long values.

  - name: parse_date
    description: >
      ISO, month/day/year, 5-Mar-21, March 5, 2021, 20210305 and Excel serial numbers. Any time of day is dropped.

  - name: is_unreadable
    description: >
      True when the text holds something, and its parser made nothing of it.

  - name: parse_zip5
    description: >
      The first five digits of a ZIP or a ZIP+4, either of which may have lost its zeros.
