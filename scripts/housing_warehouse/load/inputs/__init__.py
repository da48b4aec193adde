"""Every kind of input. To add one, declare it in its source's module and list it as a dbt source."""

from housing_warehouse.load.inputs import acs, era, need, nsp, outcomes, payments, pulse, regions, weights

#: The three methods, and need.
PARTS = {
    "ERA": (*payments.KINDS, *era.KINDS),
    "HSI": (*acs.KINDS, *pulse.KINDS),
    "NSP": nsp.KINDS,
    "Need": need.KINDS,
}
KINDS = (*(kind for kinds in PARTS.values() for kind in kinds), *outcomes.KINDS, *regions.KINDS, *weights.KINDS)
