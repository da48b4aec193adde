macros:
  - name: pool_small_groups
    description: >
      Divides each published county total into categories. Select from it as from a table. It has one row per county
      and category, with the columns county_geoid, category, sum_assistance_amount, unique_assisted_addresses,
      is_incomplete and incomplete_reason. A category has its own row when it has at least era_min_addresses addresses
      and as many homes. The other categories, and payments with no category, form the row `pooled`. If that row is too
      small, the category with the fewest addresses joins it. A model that calls this macro counts as protected.
    arguments:
      - name: category
        type: string
        description: "A column of the payments, or an SQL expression over their columns."
      - name: payments
        type: string
        description: "The name of a CTE that adds columns to era_counted_payments, and keeps all its rows. Optional."

  - name: with_home_keys
    description: >
      Gives the rows of a CTE. If the CTE has no column `home_key`, each row gets that of a payment at its address.
