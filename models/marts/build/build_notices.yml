models:
  - name: build_notices
    description: >-
      The warnings of the build. Files of your own payments are called by their numbers in build_inputs, and the names
      of their sheets and unmapped columns are withheld.
    config: {meta: {protection: "Notices quote no payment, and no dollars of a small group."}}
    data_tests: [has_no_errors]
    columns:
      - name: severity
        data_type: varchar
        description: "Always \"warning\", because an error stops the build before anything is published."
      - {name: method_name, data_type: varchar, description: "{{ doc('method_name') }}"}
      - {name: file_name, data_type: varchar, description: "{{ doc('file_name') }}"}
      - {name: message, data_type: varchar, description: "What was found, in plain words."}
      - name: condition
        data_type: varchar
        description: "The id of the condition that was not met. docs/conditions.md lists them."
