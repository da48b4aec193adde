{#
    ERA's step 3, in the order in which it runs. Each macro gives the rows of `relation` that its rule removes.
    `same` lists the columns in which two rows must agree to be one record. Two missing values agree.
#}

{% macro dedupe_across_grantees(relation, same, grantee, gives_way, could_lie_inside='true') -%}
    with claims as (
        select
            *,
            row({{ same | join(', ') }}) as claim_record,
            {{ grantee }} as claim_grantee,
            {{ could_lie_inside }} as claim_is_inside
        from {{ relation }}
    ),

    -- Where the jurisdictions overlap, the larger grantee loses the record.
    outranked as (
        select distinct
            claim.claim_record,
            claim.claim_grantee
        from (select distinct on (claim_record, claim_grantee) * from claims) as claim
        inner join (select distinct on (claim_record, claim_grantee) * from claims) as rival
            on claim.claim_record = rival.claim_record and claim.claim_grantee <> rival.claim_grantee
        where {{ gives_way }}
    )

    -- Any other grantee loses the record if the payment lies outside its jurisdiction and inside that of a remaining
    -- grantee. Otherwise all of them keep it.
    select claims.* exclude (claim_record, claim_grantee, claim_is_inside)
    from claims
    left join outranked
        on claims.claim_record = outranked.claim_record and claims.claim_grantee = outranked.claim_grantee
    qualify outranked.claim_grantee is not null or (
        not bool_or(claims.claim_is_inside) over (partition by claims.claim_record, claims.claim_grantee)
        and bool_or(claims.claim_is_inside and outranked.claim_grantee is null) over (partition by claims.claim_record)
    )
{%- endmacro %}

{% macro dedupe_across_files(relation, same, grantee, file_rank, row_id=none) -%}
    -- A record is kept in the grantee's highest-ranked file that has it, even if that file has it more than once.
    select
        *
        {%- if row_id %}, first_value({{ row_id }}) over same_record as kept_{{ row_id }}{% endif %}
    from {{ relation }}
    window same_record as (
        partition by {{ same | join(', ') }}, {{ grantee }} order by {{ file_rank }} {{- ', ' ~ row_id if row_id }}
    )
    qualify {{ file_rank }} > first_value({{ file_rank }}) over same_record
{%- endmacro %}

{% macro dedupe_within_file(relation, same, grantee, file, row_number, is_identifiable='true', row_id=none) -%}
    -- The first row of a record in the file is kept. Rows that lack an identifying field are all kept, because two
    -- payments that both lack an address may well be different.
    select
        *
        {%- if row_id %}, first_value({{ row_id }}) over same_record as kept_{{ row_id }}{% endif %}
    from {{ relation }}
    where {{ is_identifiable }}
    window same_record as (partition by {{ same | join(', ') }}, {{ grantee }}, {{ file }} order by {{ row_number }})
    qualify {{ row_number }} > first_value({{ row_number }}) over same_record
{%- endmacro %}
