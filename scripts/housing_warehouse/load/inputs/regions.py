"""Users' own regions."""

from housing_warehouse.load.kinds import Kind

KINDS: tuple[Kind, ...] = ()
