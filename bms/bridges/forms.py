from bms.bridges.models import COLUMN_GROUPS, Bridge
from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.kinds import SectionSpec
from bms.core.access import UserRequest
from bms.core.forms import SpecForm
from bms.core.forms.shapes import shape_of


def section_kinds() -> dict[str, str]:
    return shape_of(SectionSpec).options


class BridgeForm(SpecForm):
    once_converted = tuple(COLUMN_GROUPS)  # Release 0.1.0 took these in the user's units.

    def __init__(self, request: UserRequest, bridge: Bridge | None) -> None:
        super().__init__(
            BridgeSpec,
            request,
            bridge.spec if bridge else {"site": request.user.scope},
            version=bridge.version if bridge else None,
            choices={
                "strength.bond": [("", "Not known"), ("ribbed", "Ribbed"), ("plain", "Plain")]
            },
            exclude=("example", "strength.assumed", *(() if bridge else ("provenance",))),
        )
