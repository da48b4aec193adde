-- A column named like a check that row_checks() does not list would silently leave no row out.
select column_name
from (describe {{ ref('era_checked_payments') }})  -- noqa: PRS
where ends_with(column_name, '_status') and column_name[:-8] not in {{ check_names() }}
