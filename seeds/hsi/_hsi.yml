seeds:
  - name: hsi_alpha_weights
    description: "The share of units at risk before the pandemic, by cost burden. Source: Argonne report ANL/DIS-21/10."
    config:
      column_types: {tenure: varchar, category: integer, description: varchar, alpha_pct: double, makes_no_payment: boolean}
    data_tests:
      - unique_key: {arguments: {columns: [tenure, category]}}
      - every_row: {name: alphas_are_percentages, arguments: {condition: alpha_pct between 0 and 100}}
    columns:
      - &tenure {name: tenure, description: "{{ doc('tenure') }}"}
      - {name: category, description: The report's SMOCAPI or GRAPI category.}
      - &description {name: description, description: What the category holds.}
      - {name: alpha_pct, description: "Percent of its units at risk, from 0 to 100."}
      - {name: makes_no_payment, description: "True for units that Pulse does not ask about. They keep this weight in every period."}

  - name: hsi_gamma_weights
    description: "The share of households at risk, by their Pulse answer. Source: appendices B and C of ANL/DIS-21/10."
    config:
      column_types: {tenure: varchar, question: varchar, answer: varchar, gamma_pct: double}
    data_tests:
      - unique_key: {arguments: {columns: [tenure, question, answer]}}
      - every_row: {name: gammas_are_percentages, arguments: {condition: gamma_pct between 0 and 100}}
    columns:
      - *tenure
      - &question {name: question, description: "foreclosure or eviction for those behind, confidence for those who are current."}
      - &answer {name: answer, description: The answer in words.}
      - {name: gamma_pct, description: "Percent of such households at risk, from 0 to 100."}

  - name: hsi_pulse_answers
    description: >
      What Pulse's codes mean. Source: the Pulse data dictionary. The report numbers the confidence answers in
      another order, so weights are joined by meaning.
    config:
      column_types: {question: varchar, pulse_code: integer, answer: varchar}
    columns:
      - *question
      - {name: pulse_code, description: "The value of FORCLOSE, EVICT or MORTCONF."}
      - *answer

  - name: hsi_income_categories
    description: "Pulse's eight income codes as the seven categories that the ACS shares. Source: the Pulse data dictionary."
    config:
      column_types: {pulse_income: integer, income_category: integer, description: varchar}
    data_tests:
      - every_row: {name: incomes_fall_in_seven_categories, arguments: {condition: income_category between 1 and 7}}
    columns:
      - {name: pulse_income, description: The value of INCOME.}
      - {name: income_category, description: "{{ doc('income_category') }}"}
      - *description

  - name: hsi_weeks
    description: >
      One row per Pulse week that has household weights and states. The nine cycles of 2024 are numbered 64 to 72.
      Source: the Census Bureau's collection dates.
    config:
      column_types: {survey_week: integer, first_day: varchar, last_day: varchar, asks_confidence: boolean}
    columns:
      - {name: survey_week, description: "The value of WEEK, or CYCLE plus 63."}
      - {name: first_day, description: The first day of collection.}
      - {name: last_day, description: The last day of collection.}
      - {name: asks_confidence, description: "True while the survey had MORTCONF, which the published method needs."}
