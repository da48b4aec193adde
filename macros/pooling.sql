{% macro pool_small_groups(category, payments=none) -%}
    {{- config(meta={'protection': 'Small groups are pooled.'}) -}}
    (
        with totals as (
            select * from {{ ref('era_published_cells') }}
            where origin = 'payments' and aggregation = 'county_total' and not is_suppressed and not has_few_homes
        ),

        categorised as not materialized (
            select
                *,
                {{ category }} as breakdown_category
            from {{ with_payment_ids(payments) if payments else ref('era_counted_payments') }}
        ),

        addresses as materialized (
            select
                county_geoid,
                breakdown_category as category,
                address_key,
                sum(amount) as amount,
                {{ home_bits() }} as home_bits
            from categorised
            group by all
        ),

        categories as materialized (
            select
                county_geoid,
                category,
                sum(amount) as amount,
                count(*) as address_count,
                -- Rows with no category always go to the pool, as do those of a category that has the pool's name.
                coalesce(cast(category as varchar), '') in ('', 'pooled') or {{ has_too_few('count(*)') }} as must_pool,
                -- Homes are looked up only where the house numbers, of a category or of the pool, do not settle it.
                if(must_pool, bit_or(bit_or(home_bits)) over (partition by county_geoid, must_pool), bit_or(home_bits))
                    as group_bits,
                {{ has_too_few('bit_count(group_bits)') }} as is_doubtful
            from addresses
            group by county_geoid, category
        ),

        doubtful_rows as (
            select
                categorised.county_geoid,
                categorised.breakdown_category as category,
                categorised.payment_id
            from categorised
            semi join (from categories where is_doubtful) as doubtful
                on
                    categorised.county_geoid = doubtful.county_geoid
                    and categorised.breakdown_category is not distinct from doubtful.category
        ),

        homes as materialized (
            select * from {{ with_homes('doubtful_rows') }}
        ),

        few_homes as (
            select
                county_geoid,
                category
            from homes
            group by county_geoid, category
            having {{ has_too_few(home_count()) }}
        ),

        large as (
            select categories.*
            from categories
            anti join few_homes using (county_geoid, category)
            where not categories.must_pool
        ),

        -- One address or home may be in several categories, so a pool's are counted and never summed.
        small_pools as (
            select county_geoid
            from addresses
            anti join large using (county_geoid, category)
            group by county_geoid
            having {{ has_too_few('count(distinct address_key)') }}
            union distinct
            select county_geoid
            from homes
            anti join large using (county_geoid, category)
            -- A pool that its house numbers settle has no rows here but those of the categories that joined it.
            anti join (from categories where must_pool and not is_doubtful) as settled using (county_geoid)
            group by county_geoid
            having {{ has_too_few(home_count()) }}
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
