models:
  - name: era_review_notices
    description: >
      One row per warning about a submitted file: it loses many rows at one step, cannot be tested for duplicates, or
      seems to give the addresses of payees and not of the assisted homes.

  - name: era_books_notices
    description: >
      One row per warning that a file does not tie to your books, or that we cannot tell which of two exports or saved
      reviews is the later.
