"""Cross-sections with their reinforcement layers and failure modes."""

from typing import Literal

from bms.core.spec import Name, Number, Spec, entry


class Layer(Spec):
    name: Name = entry("Name", "main")
    face: Literal["bottom", "top"] = entry("Face", "bottom")
    diameter: Number = entry("Bar diameter", unit="mm", within=(4, 60))
    spacing: Number = entry("Spacing", unit="mm", within=(20, 1000))
    cover: Number = entry("Cover", unit="mm", within=(5, 300))


class SlabStrip(Spec):
    """A one-metre strip of a slab that spans one way."""

    kind: Literal["slab_strip"] = "slab_strip"
    name: Name = entry("Name")
    span: Number = entry("Span", unit="m", within=(1, 60))
    thickness: Number = entry("Thickness", unit="mm", within=(80, 3000))
    layers: tuple[Layer, ...] = entry("Reinforcement layers", most=12)
    modes: tuple[Literal["bending", "shear"], ...] = entry("Failure modes", ("bending", "shear"))
