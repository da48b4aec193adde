models:
  - name: era_review_notices
    description: One row per warning on where an upload's rows went, and on whose addresses it gives.
