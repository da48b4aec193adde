models:
  - name: stg_weights__alphas
    description: >
      One row per tenure and cost burden, with the alpha weight in use.

  - name: stg_weights__coefficients
    description: >
      One row per term of HUD's formula, with the coefficient in use.

  - name: stg_weights__gammas
    description: >
      One row per tenure, question and answer, with the gamma weight in use.
