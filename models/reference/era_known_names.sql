with names as (
    select
        application_number as any_id,
        unnest([recipient_name, other_name]) as known_name,
        false as is_alias
    from {{ ref('stg_nlihc__grantees') }}
    union all
    select
        application_number as any_id,
        recipient_name as known_name,
        false as is_alias
    from {{ ref('stg_treasury__allocations') }}
    union all
    select
        grantee_id as any_id,
        alias_name as known_name,
        true as is_alias
    from {{ ref('stg_corrections__aliases') }}
),

worded as (
    select
        recipients.grantee_id,
        recipients.grantee_level,
        recipients.state_fips,
        names.is_alias,
        {{ name_words('names.known_name') }} as words
    from names
    inner join {{ ref('era_recipients') }} as recipients on {{ is_grantee('names.any_id') }}
    where names.known_name is not null
)

select distinct
    worded.*,
    {{ name_core('worded.words', 'states.state_name', 'states.state_code') }} as core,
    {{ name_level('worded.words') }} as named_level
from worded
inner join {{ ref('states') }} as states on worded.state_fips = states.state_fips
