"""What users have named on a bridge, which no change of units may alter."""

from bms.bridges.models import Bridge
from bms.core.sentences import names_in


@names_in.register
def _names_on(bridge: Bridge) -> list[str]:
    # Kept on the row, since a page converts many sentences about one bridge.
    if "_names" not in vars(bridge):
        sections = [section.data for section in bridge.sections.all()] if bridge.pk else []
        works = [work.data["technique"] for work in bridge.works.all()] if bridge.pk else []
        vars(bridge)["_names"] = list(names_in([bridge.name, bridge.reference, sections, works]))
    return list(vars(bridge)["_names"])
