sources:
  - name: hsi
    schema: raw
    tables:
      - name: acs_dp04
        description: ACS table DP04.
      - name: acs_s2506
        description: ACS table S2506.
      - name: acs_s2503
        description: ACS table S2503.
