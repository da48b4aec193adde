with neighbours as (
    select
        smaller_id as grantee_id,
        larger_id as neighbour_id,
        larger_level as neighbour_level,
        -- Every county and city lies wholly within its state's jurisdiction.
        case when larger_level = 'state' then 1 else share_of_smaller end as share_of_people
    from {{ ref('era_overlaps') }}
    union all
    select
        larger_id as grantee_id,
        smaller_id as neighbour_id,
        smaller_level as neighbour_level,
        share_of_larger as share_of_people
    from {{ ref('era_overlaps') }}
    -- A state grantee does not fail because a county or a city in it does.
    where larger_level = 'county'
),

exposed as (
    select
        failing.aggregation,
        neighbours.grantee_id,
        neighbours.neighbour_level,
        sum(neighbours.share_of_people) as failing_share,
        string_agg(recipients.grantee_name, ', ' order by recipients.grantee_name) as failing_names
    from neighbours
    inner join {{ ref('era_own_verdicts') }} as failing on neighbours.neighbour_id = failing.grantee_id
    inner join {{ ref('era_recipients') }} as recipients on neighbours.neighbour_id = recipients.grantee_id
    where not failing.passes_alone
    group by failing.aggregation, neighbours.grantee_id, neighbours.neighbour_level
)

select
    aggregation,
    grantee_id,
    case
        when neighbour_level = 'state'
            then format('It is left out with its state''s grantee, whose files could not be used: {}.', failing_names)
        else format(
            '{:.1f}% of its people are also served by grantees whose files could not be used: {}.',
            100 * cast(least(failing_share, 1) as double),
            failing_names
        )
    end as fault
from exposed
where neighbour_level = 'state' or failing_share > {{ var('era_max_overlap_share') }}
qualify row_number() over (partition by aggregation, grantee_id order by neighbour_level = 'state' desc) = 1
