models:
  - name: pulse_state_answers
    description: >-
      Counts of the answers to the Household Pulse Survey, with no method applied. There is one row per week, state,
      tenure, income, question and answer that anyone gave. A respondent answers several questions, so add up rows only
      within one question.
    constraints:
      - {type: primary_key, columns: [survey_week, state_fips, tenure, income_code, question, answer]}
    columns:
      - {name: survey_week, data_type: integer, description: "The Pulse week. 64 to 72 are the cycles of 2024."}
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: tenure, data_type: varchar, description: "owner (with a mortgage) or renter (paying rent)."}
      - {name: income_code, data_type: integer, description: "Pulse's income code, 1 to 8, or 0 for not given."}
      - name: question
        data_type: varchar
        description: "What was asked about: payment, confidence, eviction or foreclosure."
      - name: answer
        data_type: varchar
        description: "The answer in words. For the payment question, it is \"current\" or \"behind\"."
      - {name: respondents, data_type: bigint, description: "Respondents who gave the answer."}
      - name: households
        data_type: double
        description: >-
          The number of households that the respondents represent. NULL if any of them lacks the household weight,
          HWEIGHT.
      - name: adults
        data_type: double
        description: >-
          The number of adults that the respondents represent, as in the Census Bureau's tables. NULL if any of them
          lacks the person weight, PWEIGHT.
      - {name: week_start, data_type: date, description: "The first day of the week."}
      - {name: week_end, data_type: date, description: "The last day of the week."}
