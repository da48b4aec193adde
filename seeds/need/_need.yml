seeds:
  - name: need_partial_areas
    description: >
      States and counties in which a publisher is known to miss filings, though its files do not say so. Their counts
      are lower bounds, and give no trend.
    config:
      column_types: {source: varchar, geoid: varchar, reason: varchar}
    columns:
      - {name: source, description: "{{ doc('filings_source') }}"}
      - {name: geoid, description: The state's or the county's code.}
      - {name: reason, description: "What is missed, as a sentence for the marts."}
      - name: kind
        description: "partial: it covers only a part of the area. undercount: it misses cases in each county of it."
      - {name: evidence, description: How that is known.}
