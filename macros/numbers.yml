macros:
  - name: ratio
    description: >-
      Divides two numbers, giving NULL for a zero denominator. The result is rounded to 12 places, so that a ratio that
      is exactly on a threshold compares as equal to it.

  - name: at_most
    description: "Caps a number at a limit. A limit of none means no cap. Unlike least(), it leaves NULL as NULL."

  - name: at_least
    description: >-
      Raises a number to a limit. A limit of none means no floor. Unlike greatest(), it leaves NULL as NULL.

  - name: within
    description: >-
      Gives the number if it lies in a range, and otherwise NULL. It uses a list so that a long expression is written
      and evaluated only once.
