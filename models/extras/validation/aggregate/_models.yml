models:
  - name: era_compared_cells
    description: >
      One row per county and month, and per county total, with our published figures beside the authors'. It is empty
      unless both are loaded.
