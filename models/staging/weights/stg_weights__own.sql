with given as (
    select
        file_id,
        file_name,
        source_row,
        scenario,
        'hsi_alpha_weights' as seed_name,
        'alpha_pct' as column_name,
        [tenure, regexp_replace(category, '\.0*\s*$', '')] as key_parts,
        alpha_pct as cell
    from {{ source('weights', 'own_alphas') }}
    union all
    select
        file_id,
        file_name,
        source_row,
        scenario,
        'hsi_gamma_weights' as seed_name,
        'gamma_pct' as column_name,
        [tenure, question, answer] as key_parts,
        gamma_pct as cell
    from {{ source('weights', 'own_gammas') }}
    union all
    select
        file_id,
        file_name,
        source_row,
        scenario,
        'nsp_coefficients' as seed_name,
        'coefficient' as column_name,
        [term] as key_parts,
        coefficient as cell
    from {{ source('weights', 'own_coefficients') }}
),

unsigned as (
    select
        *,
        ends_with(column_name, '_pct') and regexp_matches(cell, '%\s*$') as has_percent_sign,
        if(ends_with(column_name, '_pct'), regexp_replace(cell, '%\s*$', ''), cell) as digits
    from given
)

select
    file_name,
    source_row,
    seed_name,
    column_name,
    has_percent_sign,
    case
        when file_id in (
            select files.file_id from {{ source('loader', 'files') }} as files
            where list_contains(files.columns_found, 'scenario')
        ) then coalesce({{ trimmed('scenario') }}, '')
    end as scenario,
    lower(trim(regexp_replace(
        regexp_replace(array_to_string(key_parts, ','), '[\s\x{a0}]+', ' ', 'g'), ' ?, ?', ', ', 'g'
    ))) as weight_key,
    {{ parse_number('digits') }} as weight
from unsigned
