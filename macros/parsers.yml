macros:
  - name: trimmed
    description: "Removes white space from both ends of a text. NULL if nothing is left."

  - name: clean_text
    description: >-
      Trims a text, and gives NULL for each way in which the files write a missing value, such as N/A or "redacted".

  - name: repair_text
    description: >
      Undoes UTF-8 that was read as Windows-1252, which leaves two non-ASCII characters in a row. No-break spaces become
      spaces, and each accented letter gets one spelling.

  - name: parse_number
    description: >-
      Reads a number written like 1200, 1.2e3, $1,200.00, -$5 or (50.00). A comma must separate thousands, so 12,5 is
      unreadable.

  - name: parse_money
    description: >
      Dollars and cents, in any form that parse_number reads.

  - name: parse_count
    description: >-
      Reads a count or a weight. A negative number gives NULL, so that codes for "missing" such as -99 cannot enter the
      arithmetic.

  - name: parse_integer
    description: >
      A whole number: 7, 7.0 or 1,023, but not 7.5.

  - name: parse_code
    description: >-
      Reads a ZIP or FIPS code that may have lost its leading zeros or gained ".0". Its length is checked before it is
      padded, because lpad would cut a long value short.

  - name: parse_date
    description: >-
      Reads a date written in ISO form, as month/day/year, as an Excel serial number, or like 5-Mar-21, March 5, 2021 or
      20210305. Any time of day is dropped.

  - name: is_unreadable
    description: "True when the text is not a missing value, but its parser could not read it."

  - name: parse_zip5
    description: >
      The first five digits of a ZIP or a ZIP+4, either of which may have lost its zeros.
