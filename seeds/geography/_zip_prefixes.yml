seeds:
  - name: zip_prefixes
    description: >
      The first three digits of each state's ZIP codes. They tell a state from a street or city of the same name, and
      place no payment. Source: HUD's ZIP-county crosswalk of December 2024.
    config:
      column_types: {state_code: varchar, first_prefix: integer, last_prefix: integer}
    columns:
      - {name: state_code, description: "{{ doc('state_code') }}"}
      - {name: first_prefix, description: The lowest prefix of a range.}
      - {name: last_prefix, description: Its highest.}
