"""Every kind of input. To add one, declare it in its method's module and list it as a dbt source."""

from housing_warehouse.load.inputs import era, hsi, nsp

METHODS = {"ERA": era.KINDS, "HSI": hsi.KINDS, "NSP": nsp.KINDS}
KINDS = tuple(kind for kinds in METHODS.values() for kind in kinds)
