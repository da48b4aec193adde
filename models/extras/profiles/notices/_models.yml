models:
  - name: profile_notices
    description: >
      One row per method that has county codes that join no 2020 county.
