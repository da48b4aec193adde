select
    hud.area_level,
    hud.area_id,
    cast(hud.hud_foreclosures as bigint) as hud_foreclosures,
    cast(estimates.foreclosures as bigint) as estimated_foreclosures,
    cast(estimates.foreclosures - hud.hud_foreclosures as bigint) as foreclosure_difference,
    cast(hud.hud_mortgages as bigint) as hud_mortgages,
    cast(round(estimates.mortgages) as bigint) as estimated_mortgages,
    cast(round(estimates.mortgages) - hud.hud_mortgages as bigint) as mortgage_difference,
    estimates.reason
from {{ ref('stg_hud__areas') }} as hud
inner join {{ ref('nsp_estimates') }} as estimates
    on hud.area_level = estimates.area_level and hud.area_id = estimates.area_id
where hud.hud_foreclosures is not null
