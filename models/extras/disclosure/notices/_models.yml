models:
  - name: protection_notices
    description: >
      One row that names each mart that reads payments and declares no protection, or no row. It is a view, so that it
      follows the graph when a mart is built alone.

  - name: disclosure_notices
    description: >
      One row per mart with figures from which a suppressed cell or a small group might be worked out.
