sources:
  - name: weights
    schema: raw
    tables:
      - name: own_alphas
        description: One row per alpha weight that you replace in the seed hsi_alpha_weights.
        columns:
          - &file_id {name: file_id, description: The file's id in raw.files.}
          - &file_name {name: file_name, description: The file's name.}
          - &source_row {name: source_row, description: "The row's number in the file, from 1."}
          - &tenure {name: tenure, description: owner or renter.}
          - {name: category, description: "The cost burden's number, as in the seed."}
          - &scenario {name: scenario, description: "The scenario that has this weight, if the file has such a column."}
          - {name: alpha_pct, description: "Percent of its units at risk, from 0 to 100."}
      - name: own_gammas
        description: One row per gamma weight that you replace in the seed hsi_gamma_weights.
        columns:
          - *file_id
          - *file_name
          - *source_row
          - *tenure
          - {name: question, description: "foreclosure, eviction or confidence."}
          - {name: answer, description: "The answer in words, as in the seed."}
          - *scenario
          - {name: gamma_pct, description: "Percent of such households at risk, from 0 to 100."}
      - name: own_coefficients
        description: One row per coefficient that you replace in the seed nsp_coefficients.
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: term, description: "The term of HUD's formula, as in the seed."}
          - *scenario
          - {name: coefficient, description: "Points of foreclosure rate, for each point of the predictor."}
