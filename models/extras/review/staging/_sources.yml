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
          - {name: test, description: The test that listed the finding.}
          - {name: check_number, description: The later payment's check number.}
          - {name: case_id, description: The later payment's case.}
          - {name: payee_name, description: The later payment's payee.}
          - {name: payment_date, description: The later payment's date.}
          - {name: amount, description: The later payment's dollars.}
          - {name: address, description: The later payment's home.}
          - {name: other_check_number, description: The earlier payment's check number.}
          - {name: other_case_id, description: The earlier payment's case.}
          - {name: other_payee_name, description: The earlier payment's payee.}
          - {name: other_payment_date, description: The earlier payment's date.}
          - {name: other_amount, description: The earlier payment's dollars.}
          - {name: other_address, description: The earlier payment's home.}
