macros:
  - name: typed_address_columns
    description: >
      The columns that era_payments stores for reading each payment's home. `typed_key` is a number that is the same for
      payments whose address is typed and geocoded alike.
