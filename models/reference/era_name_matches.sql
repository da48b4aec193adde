with names as (
    select
        recipient_name,
        state_fips
    from {{ ref('stg_phpdf__submissions') }}
    union distinct
    select
        recipient_name,
        state_fips
    from {{ ref('stg_treasury__spending') }}
),

worded as (
    select
        *,
        {{ name_words('recipient_name') }} as words
    from names
),

-- A name with no state is tried in every state.
in_states as (
    select
        worded.*,
        states.state_fips as tried_state,
        {{ name_core('worded.words', 'states.state_name', 'states.state_code') }} as core,
        coalesce(
            {{ name_level('worded.words') }}, case when worded.words = lower(states.state_name) then 'state' end
        ) as named_level
    from worded
    inner join {{ ref('states') }} as states on worded.state_fips = states.state_fips or worded.state_fips is null
),

candidates as (
    select
        in_states.recipient_name,
        in_states.state_fips,
        known_names.grantee_id,
        case
            when in_states.words = known_names.words then if(known_names.is_alias, 1, 2)
            when in_states.core <> known_names.core then null
            when in_states.named_level = known_names.named_level then 3
            when in_states.named_level = known_names.grantee_level or in_states.named_level is null then 4
        end as match_rank,
        jaro_winkler_similarity(in_states.core, known_names.core)
        + jaro_winkler_similarity(in_states.words, known_names.words) as similarity
    from in_states
    inner join {{ ref('era_known_names') }} as known_names on in_states.tried_state = known_names.state_fips
),

by_grantee as (
    select
        candidates.recipient_name,
        candidates.state_fips,
        candidates.grantee_id,
        recipients.grantee_name || ' (' || candidates.grantee_id || ')' as described,
        max(candidates.similarity) as similarity,
        min(candidates.match_rank) = min(min(candidates.match_rank))
            over (partition by candidates.recipient_name, candidates.state_fips) as is_best
    from candidates
    inner join {{ ref('era_recipients') }} as recipients on candidates.grantee_id = recipients.grantee_id
    group by candidates.recipient_name, candidates.state_fips, candidates.grantee_id, recipients.grantee_name
)

select
    recipient_name,
    state_fips,
    case when count(*) filter (where is_best) = 1 then min(grantee_id) filter (where is_best) end as grantee_id,
    array_to_string(list(described order by similarity desc, described asc)[1:3], '; ') as nearest
from by_grantee
group by recipient_name, state_fips
