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
      How a model of the review is stored. It is a table for your own payments. Otherwise it is a view, which adds no
      time to a national build.

  - name: check_in_words
    description: >
      A sentence that names a failed row check and its result. The review uses it for a check that you add, which has
      no row in the seed era_problems.

  - name: check_key
    description: >
      A check's number without its leading zeros and punctuation. It is NULL for a word such as ACH, and for a long
      number that a spreadsheet has rounded.

  - name: payee_key
    description: A payee's name in letters and digits alone, without the word VOID.

  - name: agree
    description: True if two rows are equal in each of the columns that both of them fill.
