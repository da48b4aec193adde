macros:
  - name: starts_with_digit
    description: >
      Cheaper than a regular expression. The colon follows 9.

  - name: address_words
    description: >
      Upper case, with full stops, commas and hyphens as spaces.

  - name: without_unit_words
    description: >
      Removes each hash sign and each word for a unit that the authors' program removes, wherever it stands.

  - name: unit_number
    description: >
      APT 4, Apt. 4, APT4, #4, UNIT 4 and SUITE 4 all give 4.

  - name: has_accents
    description: >
      True when the text holds a character outside ASCII.
