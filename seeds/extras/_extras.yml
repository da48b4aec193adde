seeds:
  - name: need_partial_areas
    description: >
      States and counties in which a publisher is known to miss eviction filings, though its files do not say so. Their
      counts are marked as lower bounds, and no trend is given for them.
    config:
      enabled: "{{ var('with_extras') | as_bool }}"
      column_types: {source: varchar, geoid: varchar, reason: varchar}
    columns:
      - {name: source, description: "{{ doc('filings_source') }}"}
      - {name: geoid, description: The state's or the county's code.}
      - {name: reason, description: "What is missed, as a sentence for the marts."}
      - name: kind
        description: "It is partial if the publisher covers only part of the area, and undercount if it misses cases in each of the area's counties."
      - {name: evidence, description: How that is known.}

  - name: era_problems
    description: >
      One row per thing that can be wrong with a payment row, or keep it from being counted, in plain words. The review,
      the warnings and the closing summary all use these words. Source: ours.
    config:
      enabled: "{{ var('with_extras') | as_bool }}"
      tags: [era]
      column_types: {problem_id: varchar, field: varchar, is_about_file: boolean, problem: varchar, advice: varchar}
    columns:
      - {name: problem_id, description: "A fate, or a field and what is wrong with it."}
      - {name: field, description: "The field to look at, by its name in raw. NULL keeps the problem out of rows_to_fix."}
      - {name: is_about_file, description: "True when rows_to_fix has one remark on the file, and not one on each row."}
      - {name: problem, description: "What is wrong, as a sentence about one row."}
      - {name: advice, description: "What to do, or what follows from it."}

  - name: era_statuses
    description: >
      What each status of one's own payments means. Case and punctuation are ignored, and so is a date or a number after
      it. Any other status counts as paid, and is named in the review. Source: ours.
    config:
      enabled: "{{ var('with_extras') | as_bool }}"
      tags: [era]
      column_types: {status: varchar, meaning: varchar}
    columns:
      - {name: status, description: The word.}
      - name: meaning
        description: >
          `void` is not a payment, and `paid` is read as its amount says. `credit` and `refund` are read as negative,
          whatever their sign. A credit may take a void check off the books, but a refund is always cash that came back.
        data_tests:
          - accepted_values: {arguments: {values: [void, credit, refund, paid]}}

  - name: zip_prefixes
    description: >
      The first three digits of each state's ZIP codes. They tell a state from a street or city of the same name, and
      place no payment. Source: HUD's ZIP-county crosswalk of December 2024.
    config:
      enabled: "{{ var('with_extras') | as_bool }}"
      column_types: {state_code: varchar, first_prefix: integer, last_prefix: integer}
    columns:
      - {name: state_code, description: "{{ doc('state_code') }}"}
      - {name: first_prefix, description: The lowest prefix of a range.}
      - {name: last_prefix, description: Its highest.}
