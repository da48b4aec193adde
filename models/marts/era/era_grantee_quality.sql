{% set is_state_withheld = 'bool_or(is_withheld) over (partition by metrics.vintage, recipients.state_fips)' %}
select
    metrics.vintage,
    metrics.grantee_id,
    metrics.aggregation,
    metrics.origin,
    cast(metrics.total_rows as bigint) as total_rows,
    cast(metrics.ok_rows as bigint) as ok_rows,
    metrics.ok_share,
    cast(metrics.allocation as decimal(18, 2)) as allocation,
    risky.grantee_id is not null and {{ var('era_complementary_suppression') }} as is_withheld,
    cast({{ withheld('metrics.sum_spent', 'is_withheld') }} as decimal(18, 2)) as sum_spent,
    -- Treasury's totals are public, so a ratio gives the sum away.
    {% for name in ['spent_to_allocation', 'spent_to_treasury_assistance', 'spent_to_treasury_overall'] -%}
        {{ withheld('metrics.' ~ name, 'is_withheld') }} as {{ name }},
    {% endfor -%}
    {% for name in ['state_spent_to_treasury_assistance', 'state_spent_to_treasury_overall'] %}
        {{ withheld('metrics.' ~ name, is_state_withheld) }}
            as {{ name }}{% if not loop.last %},{% endif %}
    {% endfor %}
from {{ ref('era_grantee_metrics') }} as metrics
inner join {{ ref('era_recipients') }} as recipients on metrics.grantee_id = recipients.grantee_id
left join {{ ref('era_risky_grantees') }} as risky
    on metrics.vintage = risky.vintage and metrics.grantee_id = risky.grantee_id
