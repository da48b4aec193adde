select
    folder,
    file_name,
    kind,
    row_count,
    is_synthetic,
    content_hash
from marts.build_inputs
order by folder, file_name, content_hash
