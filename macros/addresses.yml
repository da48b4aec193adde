macros:
  - name: starts_with_digit
    description: >-
      True when the text starts with a digit. It compares the text with '0' and with ':', the character after '9', which
      is faster than a regular expression.

  - name: address_words
    description: "Puts an address in upper case, and turns full stops, commas and hyphens into spaces."

  - name: without_unit_words
    description: >-
      Removes the # sign and words such as APT, UNIT and SUITE, wherever they appear. The words are those that the
      authors' program removes.

  - name: unit_number
    description: "Extracts a unit's number. APT 4, Apt. 4, APT4, #4, UNIT 4 and SUITE 4 all give 4."

  - name: has_accents
    description: >
      True when the text holds a character outside ASCII.
