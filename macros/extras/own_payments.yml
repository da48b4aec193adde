macros:
  - name: named_programs
    description: >
      A query for the vintage of each state's or county's program that your files name and no row defines. Such a
      program has the dates of the vintage own_program.

  - name: own_payment_columns
    description: The columns that your own files have and a PHPDF lacks, which era_cleaned_payments passes on.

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

  - name: check_in_words
    description: >
      A sentence that names a failed row check and its result. The review uses it for a check that you add, which has
      no row in the seed era_problems.
