models:
  - name: era_zip_problems
    description: >
      One row per payment with no geocoded county whose ZIP code is at fault: why it gave no county, or that it lies
      outside the grantee's only county, where step 4 placed the payment. The ids are those of the seed era_problems.

  - name: era_file_fates
    description: >
      One row per submission, fate in county_total and problem behind that fate, with its rows and dollars. Private:
      nothing is withheld.

  - name: era_file_doubts
    description: >
      One row per submission: its rows that step 3 cannot test for duplicates, and the share of its rows at addresses
      with too many payments for one household. Ours.
