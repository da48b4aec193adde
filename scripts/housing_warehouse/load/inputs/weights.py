"""A user's own weights."""

from housing_warehouse.load.kinds import Kind

KINDS: tuple[Kind, ...] = ()
