"""Court filings and HUD's CHAS."""

from housing_warehouse.load.kinds import Kind

KINDS: tuple[Kind, ...] = ()
