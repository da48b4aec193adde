{% macro pool_small_groups(category, payments=none) -%}
    {{- config(meta={'protection': 'Small groups are pooled.'}) -}}
    (
        with totals as (
            select * from {{ ref('era_published_cells') }}
            where origin = 'payments' and aggregation = 'county_total' and not is_suppressed
        ),

        addresses as materialized (
            select
                county_geoid,
                {{ category }} as category,
                address_key,
                sum(amount) as amount
            from {{ payments or ref('era_counted_payments') }}
            group by all
        ),

        large as (
            select
                county_geoid,
                category,
                sum(amount) as amount,
                count(*) as address_count
            from addresses
            -- Rows with no category always go to the pool, as do those of a category that has the pool's name.
            where cast(category as varchar) not in ('', 'pooled')
            group by county_geoid, category
            having not {{ has_too_few('count(*)') }}
        ),

        -- One address may be in several categories, so a pool's addresses are counted and never summed.
        small_pools as (
            select addresses.county_geoid
            from addresses
            anti join large on addresses.county_geoid = large.county_geoid and addresses.category = large.category
            group by addresses.county_geoid
            having {{ has_too_few('count(distinct addresses.address_key)') }}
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
                addresses.county_geoid,
                'pooled' as category,
                sum(addresses.amount) as amount,
                count(distinct addresses.address_key) as address_count
            from addresses
            anti join shown on addresses.county_geoid = shown.county_geoid and addresses.category = shown.category
            group by addresses.county_geoid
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
