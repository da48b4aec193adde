{% macro pool_small_groups(category, payments=none) -%}
    {{- config(meta={'protection': 'Small groups are pooled.'}) -}}
    (
        with totals as (
            select * from {{ ref('era_published_cells') }}
            where origin = 'payments' and aggregation = 'county_total' and not is_suppressed and not has_few_homes
        ),

        categorised as not materialized (
            select
                county_geoid,
                {{ category }} as category,
                address_key,
                home_key,
                amount
            from {{ with_home_keys(payments) if payments else ref('era_counted_payments') }}
        ),

        -- Rows with no category always go to the pool, as do those of a category that has the pool's name.
        large as materialized (
            select
                county_geoid,
                category,
                sum(amount) as amount,
                count(distinct address_key) as address_count
            from categorised
            where cast(category as varchar) not in ('', 'pooled')
            group by county_geoid, category
            having not {{ is_small_group() }}
        ),

        -- One address or home may be in several categories, so a pool's are counted and never summed.
        small_pools as (
            select county_geoid
            from categorised
            anti join large using (county_geoid, category)
            group by county_geoid
            having {{ is_small_group() }}
        ),

        -- A pool that is too small takes in the category with the fewest addresses, or the first by name of several.
        shown as (
            select large.*
            from large
            left join small_pools on large.county_geoid = small_pools.county_geoid
            qualify
                small_pools.county_geoid is null
                or row_number() over (partition by large.county_geoid order by large.address_count, large.category) > 1
        ),

        parts as (
            select
                county_geoid,
                cast(category as varchar) as category,
                amount,
                address_count
            from shown
            union all
            select
                county_geoid,
                'pooled' as category,
                sum(amount) as amount,
                count(distinct address_key) as address_count
            from categorised
            anti join shown using (county_geoid, category)
            group by county_geoid
        )

        select
            parts.county_geoid,
            parts.category,
            cast(parts.amount as decimal(18, 2)) as sum_assistance_amount,
            parts.address_count as unique_assisted_addresses,
            totals.is_incomplete,
            totals.incomplete_reason
        from parts
        inner join totals on parts.county_geoid = totals.county_geoid
        -- Payments that were left out would show as the total less the rows.
        qualify if(
            sum(parts.amount) over (partition by parts.county_geoid) = totals.sum_assistance_amount,
            true,
            error('A breakdown needs each row of era_counted_payments once. Give the rows to leave out no category.')
        )
    ) as pooled
{%- endmacro %}

{% macro with_home_keys(payments) -%}
    (
        select given.* replace (coalesce(given.home_key, known.home_key) as home_key)
        from (
            select * from {{ payments }}
            union all by name
            select home_key from {{ ref('era_counted_payments') }} where false
        ) as given
        left join (
            select
                county_geoid,
                address_key,
                min(home_key) as home_key
            from {{ ref('era_counted_payments') }}
            group by county_geoid, address_key
        ) as known on given.county_geoid = known.county_geoid and given.address_key = known.address_key
    )
{%- endmacro %}
