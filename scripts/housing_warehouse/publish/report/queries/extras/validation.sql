select
    method,
    measure,
    benchmark,
    period,
    scope,
    counties,
    lower_bound_counties,
    unit,
    is_headline,
    verdict,
    cast(correlation as decimal(9, 4)) as correlation
from marts.method_validation
order by is_headline desc, method asc, measure asc, benchmark asc, period asc, scope asc
