select
    node,
    mart_name,
    parents,
    protection,
    holds_payments
from {{ model_graph() }}
