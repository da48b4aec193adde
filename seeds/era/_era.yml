seeds:
  - name: era_vintages
    description: >-
      One row per vintage, which is one PHPDF. To add a vintage, add a row. Source: the ERA method and its authors'
      program. We added era2_closeout, whose dates reflect that ERA2 ended on 30 September 2025 with 120 more days to
      pay. We also added own_program, for programs other than ERA.
    config:
      column_types: {vintage: varchar, program: varchar, file_pattern: varchar, released_pattern: varchar,
        first_valid_date: varchar, last_valid_date: varchar, priority: integer, sets_amount_limit: boolean,
        key_stray: varchar, key_wrong_prefix: varchar, key_prefix: varchar, is_in_method: boolean}
    columns:
      - {name: vintage, description: "{{ doc('vintage') }}"}
      - {name: program, description: "ERA1, ERA2, or a program that is not ERA."}
      - name: file_pattern
        description: >-
          Text that the names of the vintage's payment and geocode files contain, ignoring case and punctuation.
      - name: released_pattern
        description: "Text that the name of the authors' file of grantee measures for this vintage contains."
      - {name: first_valid_date, description: An earlier payment date is impossible.}
      - {name: last_valid_date, description: A later payment date is impossible.}
      - {name: priority, description: "Within a program, the lowest number is preferred."}
      - {name: sets_amount_limit, description: Whether its amounts enter the percentile of step 5.}
      - {name: key_stray, description: Text to remove from its geocode keys.}
      - name: key_wrong_prefix
        description: "A wrong prefix in the geocode file's keys, which is replaced by key_prefix."
      - {name: key_prefix, description: "The prefix that the keys have in the payment file."}
      - name: is_in_method
        description: >-
          False for a vintage that the published method does not cover. A build is not marked incomplete for lacking it.
          In a build of your own payments (era_scope: own), the method's last payment date does not apply to it.

  - name: era_aggregations
    description: "The two aggregations. Source: step 5 of the ERA method."
    config:
      column_types: {aggregation: varchar, needs_date: boolean}
    columns:
      - {name: aggregation, description: "{{ doc('aggregation') }}"}
      - {name: needs_date, description: Whether a row must also pass the date check.}

  - name: era_id_corrections
    description: "Corrections to NLIHC's ERA2 list. Source: the ERA authors' program."
    config:
      column_types: {era1_id: varchar, era2_id: varchar, takes_part_in_era2: boolean, reason: varchar}
    columns:
      - {name: era1_id, description: "The grantee's ERA1 id, if it has one."}
      - {name: era2_id, description: Its ERA2 id.}
      - name: takes_part_in_era2
        description: >-
          When false, no ERA2 data is expected from the grantee. If it has no ERA1 id either, it is dropped from the
          list.
      - &reason {name: reason, description: Why the row is here.}

  - name: era_county_equivalents
    description: "Grantees that are counties, though their names do not say which. Source: Census county codes."
    config:
      column_types: {era1_id: varchar, era2_id: varchar, county_geoid: varchar, reason: varchar}
    data_tests:
      - every_row: {name: equivalent_codes_keep_their_zeros, arguments: {condition: length(county_geoid) = 5}}
    columns:
      - {name: era1_id, description: The grantee's ERA1 id.}
      - {name: era2_id, description: "Its ERA2 id, if it has one."}
      - {name: county_geoid, description: "{{ doc('county_geoid') }}"}
      - *reason

  - name: era_grantee_aliases
    description: >-
      Other names for grantees, which the rule in era_name_matches would not match. Source: Treasury's workbooks and
      recipient names. Model-labelled.
    config:
      column_types: {alias: varchar, state: varchar, grantee_id: varchar, reason: varchar}
    columns:
      - {name: alias, description: The name as a file gives it.}
      - name: state
        description: "The grantee's state. It is only a note for the reader, and is not used in matching."
      - &grantee {name: grantee_id, description: "The grantee's ERA1 id, ERA2 id or joined id."}
      - *reason

  - name: era_column_shifts
    description: "Submissions whose values sit one column to the left. Source: the ERA authors' program."
    config:
      column_types: {vintage: varchar, grantee_id: varchar, submission_file: varchar, shifted_from: varchar, reason: varchar}
    columns:
      - {name: vintage, description: "{{ doc('vintage') }}"}
      - *grantee
      - {name: submission_file, description: "One file of the grantee, or empty for each of its files that looks shifted."}
      - {name: shifted_from, description: "The column that was left out. Each later value, up to the payment date, moves right."}
      - *reason

  - name: era_file_actions
    description: "Submissions to drop, or to give to another grantee. Source: the ERA authors' program."
    config:
      column_types: {vintage: varchar, submission_file: varchar, grantee_id: varchar, file_action: varchar, reason: varchar}
    columns:
      - {name: vintage, description: "{{ doc('vintage') }}"}
      - {name: submission_file, description: The value of the PHPDF's file column.}
      - {name: grantee_id, description: "Whose file is dropped, or who receives the file."}
      - {name: file_action, description: drop or reassign.}
      - *reason

  - name: era_duplicate_overrides
    description: "Exceptions to the rule that the smaller grantee keeps a shared payment. Source: the ERA authors' program."
    config:
      column_types: {vintage: varchar, yielding_id: varchar, keeping_id: varchar, reason: varchar}
    columns:
      - {name: vintage, description: "{{ doc('vintage') }}"}
      - {name: yielding_id, description: The grantee that loses the shared rows.}
      - {name: keeping_id, description: The grantee that keeps them.}
      - *reason

  - name: era_low_spenders
    description: "Grantees that pass the spending threshold whatever they spent. Source: the ERA authors' program."
    config:
      column_types: {application_number: varchar, reason: varchar}
    columns:
      - {name: application_number, description: "An ERA1 or ERA2 id. The pass holds for that program alone."}
      - *reason

  - name: era_categories
    description: >
      One row per spelling of a payee type or an assistance type. Source: the choices in Treasury's upload template.
      The other spellings are ours, and model-labelled.
    config:
      column_types: {column_name: varchar, spelling: varchar, category: varchar}
    columns:
      - {name: column_name, description: payee_type or type_of_assistance.}
      - {name: spelling, description: 'Compared without case, punctuation or a leading "Financial Assistance:".'}
      - {name: category, description: The category under which the breakdowns publish it.}

  - name: era_address_words
    description: >
      One row per spelling of a word in an address. Add a row to join another spelling into one home. Source: USPS
      Publication 28, appendices B, C1 and C2, with the misspellings that the ERA authors' program knows, and others
      of ours.
    config:
      column_types: {spelling: varchar, standard: varchar, kind: varchar, ends_method_street: boolean}
    columns:
      - {name: spelling, description: "One word, in any case and with no full stop."}
      - {name: standard, description: "What it is compared as."}
      - name: kind
        description: >
          The part that the word plays in an address. A `type` (ST, AVE) ends a street's name, and a `route` (HWY) or a
          `suffix` (PARK, HILL) is part of it. A `unit_word`, `building_word`, `floor_word` or `box_word` stands before
          a number. A `position` (REAR) is a unit by itself. A number that follows a `month`, or a word of the kind
          `nothing` (INVOICE), is no unit. The other kinds are `direction`, `ordinal`, `numeral` and `name`.
        data_tests:
          - accepted_values:
              arguments:
                values: [type, route, suffix, direction, unit_word, building_word, floor_word, box_word, position,
                  ordinal, numeral, month, name, nothing]
      - name: ends_method_street
        description: >-
          True when the published method treats the word as a street suffix. Write false in a row that you add. The row
          then affects only how homes are identified, and not the method's count of addresses.
