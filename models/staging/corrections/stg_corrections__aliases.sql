select
    file_name,
    {{ trimmed('alias') }} as alias_name,
    upper({{ trimmed('grantee_id') }}) as grantee_id
from {{ source('era', 'user_grantee_aliases') }}
union all
select
    null as file_name,
    alias as alias_name,
    grantee_id
from {{ ref('era_grantee_aliases') }}
