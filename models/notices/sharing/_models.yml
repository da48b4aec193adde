models:
  - name: sharing_notices
    description: >
      One row per thing to know before sharing the results.
