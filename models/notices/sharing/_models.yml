models:
  - name: sharing_notices
    description: >
      One row per thing to know before sharing ERA's results.
    config:
      meta: {protection: "It quotes counts of rows, grantees and counties, and no dollars."}
