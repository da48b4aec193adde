seeds:
  - name: need_partial_areas
    description: >
      States and counties of which a publisher counts the filings of a part only. Its files do not say so. Source: the
      publishers' descriptions of their coverage.
    config:
      column_types: {source: varchar, geoid: varchar, reason: varchar}
    columns:
      - {name: source, description: "{{ doc('filings_source') }}"}
      - {name: geoid, description: The state's or the county's code.}
      - {name: reason, description: "What is covered, as a sentence for the marts."}
