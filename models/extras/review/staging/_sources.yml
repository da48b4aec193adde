sources:
  - name: era
    schema: raw
    tables:
      - name: review_decisions
        description: One row per finding in a saved review. Confidential.
        config: {meta: {holds_payments: true}}
        columns:
          - {name: file_id, description: "{{ doc('payment_file_id') }}"}
          - {name: file_name, description: The file's name.}
          - {name: source_row, description: "{{ doc('payment_source_row') }}"}
          - {name: finding_id, description: The finding.}
          - {name: decision, description: What its reviewer decided.}
          - {name: note, description: The reviewer's note.}
          - {name: listed_on, description: When that workbook was written.}
