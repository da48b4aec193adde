with listed as (
    select
        'ERA1' as program,
        file_name,
        era1_id as application_number,
        geographic_level,
        state,
        locality,
        recipient_name,
        null as other_name
    from {{ source('era', 'nlihc_era1_grantees') }}
    union all
    select
        'ERA2' as program,
        file_name,
        era2_id as application_number,
        geographic_level,
        state,
        locality,
        recipient_name,
        recipient_name_unclean_era2 as other_name
    from {{ source('era', 'nlihc_era2_grantees') }}
)

select
    listed.program,
    upper({{ clean_text('listed.application_number') }}) as application_number,
    lower({{ clean_text('listed.geographic_level') }}) as listed_level,
    states.state_fips,
    {{ clean_text('listed.locality') }} as locality,
    {{ repair_text(trimmed('listed.recipient_name')) }} as recipient_name,
    {{ clean_text('listed.other_name') }} as other_name,
    min(listed.file_name) as file_name
from listed
left join {{ ref('states') }} as states on {{ is_state('listed.state') }}
where {{ clean_text('listed.application_number') }} is not null
group by all
