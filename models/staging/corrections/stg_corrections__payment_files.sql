with typed as (
    select
        file_name,
        {{ trimmed('payment_file') }} as payment_file,
        {{ trimmed('grantee_id') }} as grantee_id,
        {{ trimmed('vintage') }} as vintage
    from {{ source('era', 'user_payment_files') }}
)

select
    file_name,
    vintage,
    replace(payment_file, chr(92), '/') as payment_file,
    upper(grantee_id) as grantee_id
from typed
