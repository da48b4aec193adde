macros:
  - name: is_inside
    description: >-
      True when a payment that has a county lies in a grantee's jurisdiction. Steps 3 and 5 both use it. A payment is
      inside a city when its geocoded place or county subdivision is that city. If it has no place code, being in one of
      the city's counties is enough.
