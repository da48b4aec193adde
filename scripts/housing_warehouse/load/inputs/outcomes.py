"""What happened in counties, for checking the estimates."""

from housing_warehouse.load.kinds import Kind

KINDS: tuple[Kind, ...] = ()
