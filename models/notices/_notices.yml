# A notice has a severity, a method, a file and a message. `check` runs the models named *_input_notices.
models:
  - {name: acs_input_notices, data_tests: [has_no_errors]}
  - {name: era_correction_input_notices, data_tests: [has_no_errors]}
  - {name: era_date_input_notices, data_tests: [has_no_errors]}
  - {name: era_file_input_notices, data_tests: [has_no_errors]}
  - {name: era_grantee_input_notices, data_tests: [has_no_errors]}
  - {name: era_value_input_notices, data_tests: [has_no_errors]}
  - {name: nsp_input_notices, data_tests: [has_no_errors]}
  - {name: nsp_value_input_notices, data_tests: [has_no_errors]}
  - {name: pulse_input_notices, data_tests: [has_no_errors]}
