models:
  - name: era_own_programs
    description: >
      One row per program of your own that is no ERA grantee. It is known by the state or county that it names, and
      needs no list. era_recipients adds these to the grantees.
