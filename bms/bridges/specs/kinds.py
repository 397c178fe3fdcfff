"""Every kind of cross-section that a bridge can have."""

from typing import Annotated

from pydantic import Field

from bms.bridges.specs.girder import BoxGirder
from bms.bridges.specs.sections import SlabStrip

SectionSpec = Annotated[SlabStrip | BoxGirder, Field(discriminator="kind")]
