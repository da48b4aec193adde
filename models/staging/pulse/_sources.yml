sources:
  - name: hsi
    schema: raw
    tables:
      - name: pulse_responses
        description: Household Pulse Survey weeks.
      - name: pulse_replicates
        description: Pulse replicate weights.
