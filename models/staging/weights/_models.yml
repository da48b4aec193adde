models:
  - name: stg_weights__own
    description: >
      One row per row of your own weight files. `weight_key` is the seed's key columns in lower case, joined by commas.
      `scenario` is NULL unless the file has such a column. A scenario's weights do not change the published index.

  - name: stg_weights__replaced
    description: >-
      One row per row of your own weight files, with the seed's weight that it replaces. `seed_weight` is NULL if the
      seed has no such key.

  - name: stg_weights__alphas
    description: >
      One row per tenure and cost burden, with the alpha weight in use: your own, or else the seed's.

  - name: stg_weights__coefficients
    description: >
      One row per term of HUD's formula, with the coefficient in use: your own, or else the seed's.

  - name: stg_weights__gammas
    description: >
      One row per tenure, question and answer, with the gamma weight in use: your own, or else the seed's.
