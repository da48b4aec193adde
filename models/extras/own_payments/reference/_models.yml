models:
  - name: era_own_programs
    description: >
      One row per program of yours that is not an ERA grantee. Such a program is identified by the state or county that
      you name for it. era_recipients adds these programs to the list of grantees.
