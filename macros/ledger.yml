macros:
  - name: without_text_marks
    description: Text without the apostrophe, or the ="...", by which an export keeps a spreadsheet from changing it.

  - name: parse_ledger_amount
    description: Money as parse_money reads it, and with USD, a plus sign, DR, CR or angle brackets. A credit is negative.

  - name: status_key
    description: A status's letters, by which it is found in the seed era_statuses.

  - name: review_table
    description: >
      How a model of the review is stored: as a table for one's own payments, and else as a view, which costs the
      nation's build nothing.
