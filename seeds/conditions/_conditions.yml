seeds:
  - name: conditions
    description: >
      One row per condition that the input, a setting or a result should meet. The models of `notices` find what breaks
      each, and the macro `notices_of` takes its severity and words from here. Source: this project.
    config:
      column_types: {condition: varchar, method_name: varchar, must_be_true: varchar, severity: varchar,
        refused_below_share: varchar, refused_from_rows: varchar, refused_if: varchar, message: varchar,
        advice: varchar}
    columns:
      - {name: condition, description: "The id, as subject.rule. build_notices gives it with each warning."}
      - {name: method_name, description: "The method or topic under which it is shown."}
      - {name: must_be_true, description: "The condition in words, for docs/conditions.md."}
      - {name: severity, description: "error, which stops the build, or warning."}
      - name: refused_below_share
        description: >-
          The warning becomes an error if less than this share of the rows pass. The finding gives the number of rows as
          `checked`, and the number that fail as `misfits`. The value is a number, or the name of the var
          input_min_join_share.
      - name: refused_from_rows
        description: >-
          refused_below_share applies only if at least this many rows were checked. The value is a number, or the name
          of the var input_min_rows or nsp_min_areas_to_judge.
      - {name: refused_if, description: "A warning also becomes an error if the finding's fact of this name is true."}
      - name: message
        description: >
          What was found. {name} is a fact of the finding, {name:,} a whole number with commas, {name:.1f} any other
          number format, and {name:s} an s unless the fact is 1. {name|text} gives the text if the fact is NULL, and
          {name:if|text} if it is true. Empty where the loader refuses the file by its header, before any SQL runs.
      - {name: advice, description: "What to do. It follows the message, and may hold facts too."}
