sources:
  - name: era
    schema: raw
    tables:
      - name: phpdf_payments
        description: ERA payments (PHPDF).
      - name: phpdf_geocodes
        description: HUD's geocodes of a PHPDF.
      - name: census_geocodes
        description: Replies of the Census geocoder.
