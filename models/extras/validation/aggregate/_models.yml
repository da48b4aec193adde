models:
  - name: era_compared_cells
    description: >
      One row per county cell, with our published figures beside the authors'. Empty unless both are loaded.
