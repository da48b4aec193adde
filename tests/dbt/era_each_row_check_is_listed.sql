-- A column that ends in _status but is not listed in row_checks() would look like a check, yet exclude no rows.
select column_name
from (describe {{ ref('era_checked_payments') }})  -- noqa: PRS
where ends_with(column_name, '_status') and column_name[:-8] not in {{ check_names() }}
