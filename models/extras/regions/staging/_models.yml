models:
  - name: stg_regions__rows
    description: >
      One row per row of your region files, and per county of a metropolitan area in a list1 file. A code that cannot be
      read is kept as it was typed, so that a notice can name it.
