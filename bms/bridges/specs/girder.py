"""A continuous prestressed box girder."""

from typing import Literal

from bms.core.spec import Name, Spec, entry


class BoxGirder(Spec):
    """A whole continuous single-cell girder, cut into elements."""

    kind: Literal["box_girder"] = "box_girder"
    name: Name = entry("Name")

    @property
    def zone_names(self) -> tuple[str, ...]:
        return ()
