macros:
  - name: ratio
    description: >
      NULL for a zero denominator. Rounded to 12 places, so that a ratio exactly on a threshold compares as equal.

  - name: at_most
    description: >
      A number held to a limit, which may be none. Unlike least() and greatest(), these leave NULL as it is.

  - name: at_least
    description: >
      A number raised to a limit, which may be none. NULL stays NULL.

  - name: within
    description: >
      NULL outside a range. The list lets a long expression be written, and worked out, once.
