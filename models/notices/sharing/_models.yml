models:
  - name: sharing_notices
    description: "Warnings that you should read before sharing the ERA results."
    config:
      meta: {protection: "It quotes counts of rows, grantees and counties, and no dollars."}
