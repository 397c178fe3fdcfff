from collections.abc import Sequence

from django.db import transaction

from bms.bridges.models import Bridge
from bms.bridges.services import create_bridge, lock, update_bridge
from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.kinds import SectionSpec
from bms.core.models import Conflict, User
from reliability.screening import modelling


@transaction.atomic
def save(
    spec: BridgeSpec, sections: Sequence[SectionSpec], basis: str, user: User, bridge: Bridge | None
) -> Bridge:
    """A new bridge, or the first cross-sections of one that exists. It is then assessed."""
    if bridge is None:
        bridge = create_bridge(spec, user)
    else:
        lock(bridge)
        if bridge.sections.exists():
            raise Conflict("Someone has added a cross-section meanwhile. See the bridge's data.")
        update_bridge(bridge, spec, user, bridge.version)
    if not sections:
        return bridge
    modelling.start_model(bridge, user)
    for section in sections:
        modelling.save_first_section(bridge, section, user)
    if basis != "assumed":
        modelling.confirm_sections(bridge, basis, user)
    return bridge


def number_is_taken(reference: str, user: User) -> bool:
    own = Bridge.objects.filter(source="", organisation=user.organisation)
    return own.filter(reference=reference).exists()
