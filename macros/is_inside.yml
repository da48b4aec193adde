macros:
  - name: is_inside
    description: >
      Whether a payment with a county lies in a grantee's jurisdiction. Steps 3 and 5 both ask. A city's payment is
      inside when its place or county subdivision is the city's. With no place code, the county decides.
