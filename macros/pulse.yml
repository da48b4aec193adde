macros:
  - name: parse_pulse_code
    description: >-
      Gives the same result as parse_integer, but faster. Nearly all of the survey's millions of codes are plain digits,
      which it reads without a regular expression.

  - name: parse_pulse_week
    description: >
      The survey week of a raw Pulse row. The cycles of 2024 follow week 63, so cycle 1 is week 64.

  - name: draws_on
    description: >-
      Joins a row of hsi_cell_sources, which is a state and income category in one period, to the weeks of respondents
      that its rate is worked out from.
