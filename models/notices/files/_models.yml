models:
  - name: file_input_notices
    description: >
      One row per file of any kind that a spreadsheet may have cut short, and per folder with this project's own exports.
