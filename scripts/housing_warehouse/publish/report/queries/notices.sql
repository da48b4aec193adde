select
    method_name,
    file_name,
    message
from marts.build_notices
order by method_name = 'Sharing' desc, method_name asc, file_name asc, message asc
