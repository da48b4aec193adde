macros:
  - name: latest_open_payments
    description: >
      A query for each reversal, with `open_payment_id`: the latest earlier payment of the same amount that has the same
      `shared` columns and that no other reversal has taken. It sorts the rows and never compares them in pairs, so its
      time grows with the number of rows, however many of them are alike.
