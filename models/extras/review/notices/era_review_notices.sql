{{ config(enabled=var('with_extras')) }}

{% set unusual = var('era_unusual_share') %}
with uploads as (
    select
        submissions.submission_id,
        submissions.vintage,
        files.file_name,
        files.kind = 'phpdf_payments' as is_in_phpdf,
        if(is_in_phpdf, null, submissions.submission_id) as own_upload_id,
        case
            when is_in_phpdf then format(
                'the upload "{}" of {}', {{ publishable_name('submissions.submission_file') }}, submissions.grantee_id
            )
        end as upload,
        sum(fates.row_count) as file_rows,
        sum(abs(fates.amount)) as file_dollars
    from {{ ref('era_submissions') }} as submissions
    inner join {{ ref('stg_phpdf__files') }} as files on submissions.file_id = files.file_id
    inner join {{ ref('era_file_fates') }} as fates on submissions.submission_id = fates.submission_id
    -- The other fates of a whole upload are the user's own doing, or have a warning of their own.
    where submissions.fate is null and fates.fate <> 'not_a_payment'
    group by all
),

doubts as (
    select
        steps.submission_id,
        'loss' as doubt,
        steps.fate,
        steps.row_count,
        steps.problem_id
    from {{ ref('era_file_losses') }} as steps
    inner join uploads on steps.submission_id = uploads.submission_id
    where
        case
            when not uploads.is_in_phpdf
                then greatest(steps.row_count / uploads.file_rows, steps.dollars / nullif(uploads.file_dollars, 0))
            -- The method is meant to leave much of a PHPDF out, and the verdicts say why.
            when steps.fate in ('territory', 'other_vintage_chosen', 'grantee_not_included', 'county_not_covered')
                then 0
            -- Grantees' uploads are often cumulative.
            when steps.fate = 'duplicate_across_files' then 0
            when steps.fate = 'after_last_date' and not {{ is_own_scope() }} then 0
            else steps.row_count / uploads.file_rows
        end > {{ unusual }}
    union all by name
    select
        submission_id,
        'elsewhere' as doubt,
        sum(row_count) as row_count
    from {{ ref('era_file_fates') }}
    where fate = 'aggregated' and problem_id in ('zip_elsewhere', 'state_elsewhere')
    group by submission_id
    union all by name
    select
        judged.submission_id,
        unnest([
            if(judged.untestable_rows > {{ unusual }} * uploads.file_rows, 'untestable', null),
            if(judged.crowded_share > {{ unusual }}, 'crowded', null)
        ]) as doubt,
        unnest([judged.untestable_rows, cast(judged.crowded_share * uploads.file_rows as bigint)]) as row_count,
        judged.lacking_fields
    from {{ ref('era_file_doubts') }} as judged
    inner join uploads on judged.submission_id = uploads.submission_id
),

-- A PHPDF holds hundreds of uploads. It gets one warning of each kind, which names the worst.
worst as (
    select
        doubts.*,
        uploads.file_name,
        uploads.file_rows,
        coalesce(problems.problem, {{ check_in_words('doubts.problem_id') }}) as problem,
        problems.advice,
        uploads.upload || coalesce(', the worst of ' || nullif(count(*) over same_kind, 1) || ',', '') as upload,
        -- Warnings are published, so they quote an amount only if era_row_ledger already publishes it.
        '$' || format('{:,.2f}', ledger.amount) as dollars
    from doubts
    inner join uploads on doubts.submission_id = uploads.submission_id
    left join {{ ref('era_problems') }} as problems on doubts.problem_id = problems.problem_id
    left join {{ ref('era_published_fates') }} as ledger
        on
            ledger.aggregation = 'county_total'
            and uploads.vintage = ledger.vintage
            and doubts.fate = ledger.fate
            and doubts.row_count = ledger.row_count
    where
        doubts.doubt is not null
        and (not uploads.is_in_phpdf or doubts.doubt = 'elsewhere' or doubts.row_count >= {{ var('input_min_rows') }})
    window same_kind as (partition by uploads.file_name, uploads.own_upload_id, doubts.doubt, doubts.fate)
    qualify row_number() over (same_kind order by doubts.row_count desc, uploads.upload asc) = 1
),

{% set facts = ['upload', 'row_count', 'file_rows'] %}
findings as (
    select {{ finding('payments.few_lost', 'fate', 'dollars', 'problem', 'advice', *facts) }}
    from worst
    where doubt = 'loss'
    union all
    select {{ finding('payments.zip_in_county', *facts) }}
    from worst
    where doubt = 'elsewhere'
    union all
    select {{ finding('payments.testable', 'lacking_fields', *facts) }}
    from worst
    where doubt = 'untestable'
    union all
    select {{ finding('payments.home_addresses', *facts) }}
    from worst
    where doubt = 'crowded'
)

{{ notices_of('findings') }}
