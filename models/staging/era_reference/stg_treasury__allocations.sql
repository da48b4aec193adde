select
    upper({{ clean_text('application_number') }}) as application_number,
    {{ clean_text('recipient_name') }} as recipient_name,
    {{ parse_money('total_updated_allocation') }} as allocation,
    min(file_name) as file_name
from {{ source('era', 'treasury_allocations') }}
where {{ clean_text('application_number') }} is not null
group by all
