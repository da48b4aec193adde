models:
  - name: era_zip_problems
    description: >
      One row per payment that has no geocoded county and has a problem with its ZIP code. Either the ZIP code gave no
      county, or it lies outside the grantee's only county, in which step 4 placed the payment. The seed era_problems
      describes each `problem_id`.

  - name: era_file_fates
    description: >
      The rows and dollars of each submitted file, by what became of them in county_total and by the problem that caused
      it. The model is private, so small amounts are not withheld.

  - name: era_file_doubts
    description: >
      One row per submitted file, with two signs that its figures may be wrong. One is the number of rows that lack a
      field which step 3 needs to find duplicates. The other is the share of rows at addresses that have too many
      payments for one household.

  - name: era_books_totals
    description: >
      One row per payment file of yours, with the net cash of that file by itself. If its mapping gives `books_total`,
      `unexplained` is that total less the net cash.

  - name: era_file_losses
    description: >
      One row per submitted file and step at which it loses payments, with the rows, the dollars and the main cause.
