models:
  - name: profile_notices
    description: >
      One row per method whose results have county codes that match no county of 2020.
