models:
  - name: protection_notices
    description: >
      One row that names each mart that reads payments and declares no protection, or no row. It is a view, so that it
      follows the graph when a mart is built alone.

  - name: sharing_notices
    description: >
      One row per thing to know before sharing ERA's results.
    config:
      meta: {protection: "It quotes counts of rows, grantees and counties, and no dollars."}
