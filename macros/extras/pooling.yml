macros:
  - name: pool_small_groups
    description: >
      A breakdown of each published county total, to select from: one row per county and category, with county_geoid,
      category, sum_assistance_amount, unique_assisted_addresses, is_incomplete and incomplete_reason. A category is
      shown when it has at least era_min_addresses addresses and as many homes. The others, and payments with none, form the row `pooled`.
      If that is too small, the shown category with the fewest addresses joins it. The macro declares the protection of
      the model that calls it.
    arguments:
      - name: category
        type: string
        description: "A column of the payments, or an SQL expression over their columns."
      - name: payments
        type: string
        description: "A CTE that adds columns to era_counted_payments, which is the default. It must keep each row."

  - name: with_home_keys
    description: >
      The rows of a CTE, to select from. If it lacks `home_key`, each row takes a home of its address.

  - name: with_homes
    description: >
      The rows of a CTE or relation that has payment_id, to select from, with the columns of era_homes added.
