models:
  - name: pulse_state_answers
    description: >
      One row per week, state, tenure, income, question and answer that someone gave: the survey's own counts, with no
      method applied. Add up within one question only.
    constraints:
      - {type: primary_key, columns: [survey_week, state_fips, tenure, income_code, question, answer]}
    columns:
      - {name: survey_week, data_type: integer, description: "The Pulse week. 64 to 72 are the cycles of 2024."}
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: tenure, data_type: varchar, description: "owner (with a mortgage) or renter (paying rent)."}
      - {name: income_code, data_type: integer, description: "Pulse's income code, 1 to 8, or 0 for not given."}
      - {name: question, data_type: varchar, description: "payment, confidence, eviction or foreclosure."}
      - {name: answer, data_type: varchar, description: "The answer in words. For payment, current or behind."}
      - {name: respondents, data_type: bigint, description: "Respondents who gave the answer."}
      - name: households
        data_type: double
        description: "The households that they stand for. NULL if one lacks HWEIGHT."
      - name: adults
        data_type: double
        description: "The adults that they stand for, as in the Census Bureau's tables. NULL if one lacks PWEIGHT."
      - {name: week_start, data_type: date, description: "The first day of the week."}
      - {name: week_end, data_type: date, description: "The last day of the week."}
