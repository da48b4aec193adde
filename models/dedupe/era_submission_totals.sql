select
    submission_id,
    count(*) filter (where not is_boilerplate) as payment_rows,
    coalesce(sum(amount) filter (where not is_boilerplate), 0) as amount,
    {% for column in typed_columns() -%}
        count(*) filter (where has_unreadable_{{ column }} and not is_boilerplate) as unreadable_{{ column }},
        min(payment_id) filter (where has_unreadable_{{ column }} and not is_boilerplate)
            as first_unreadable_{{ column }},
    {% endfor -%}
    count(*) filter (where geocode_id is null) as rows_without_geocode,
    count(*) filter (where has_census_geocode) as rows_from_census
from {{ ref('era_payments') }}
group by submission_id
