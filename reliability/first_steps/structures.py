"""The types of bridge that the steps can describe, and their cross-sections. Imports no Django.

Answers are dicts in metric units. A fault is raised at the place of the answer that causes it,
which begins with "size" or "steel".
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from typing import Any, ClassVar, TypeVar, get_args

from pydantic import TypeAdapter, ValidationError

from bms.bridges.specs.culverts import Culvert, Place
from bms.bridges.specs.general import Material
from bms.bridges.specs.kinds import SectionSpec
from bms.bridges.specs.prestressed import PrestressedGirder
from bms.bridges.specs.sections import Beam, SlabStrip
from bms.bridges.specs.shapes import Shape
from bms.bridges.specs.slabs import Slab
from bms.bridges.specs.structure import Load
from bms.core.spec import Location, Spec, problems_of, refuse, refuse_all
from reliability.first_steps import specs

Answers = Mapping[str, Any]
S = TypeVar("S", bound=Spec)

SLAB_LAYERS = {"bottom": "main", "bottom_across": "cross", "top": "top", "top_across": "top cross"}
NEIGHBOURS = {"simple": (), "one": ("span_before",), "both": ("span_before", "span_after")}
# The length between points of no moment, over the span. EN 1992-1-1, figure 5.2.
_SAGGING_LENGTH = {"simple": 1.0, "one": 0.85, "both": 0.7}
_ROUNDING = 0.02  # m, by which the beams may seem to overhang the deck.
_LEAST_BARS = {"diameter": 4, "spacing": 100, "cover": 5}
_UNCURTAILED = "that the bars run the whole span, and are well anchored"


class Structure(ABC):
    title: ClassVar[str]
    hint: ClassVar[str]
    material: ClassVar[Material] = "reinforced_concrete"
    size: ClassVar[type[Spec]]
    # Steel that fits any size, with which a size is checked before its steel is known.
    least_steel: ClassVar[Answers]

    @abstractmethod
    def steel(self, size: Answers) -> type[Spec]:
        """What must be asked about its steel."""

    @abstractmethod
    def sections(self, size: Answers, steel: Answers) -> list[SectionSpec]: ...

    @abstractmethod
    def type_of(self, size: Answers) -> str:
        """In an inventory's words."""

    @abstractmethod
    def assumed(self, size: Answers, steel: Answers) -> Iterator[str]:
        """What its cross-sections take for granted."""

    def extent(self, size: Answers) -> dict[str, Any]:
        """Its part of the bridge's `design`."""
        length = size.get("length") or (size["span"] if size["spans"] == 1 else None)
        return {"spans": size["spans"], "length": length, "width": size["width"]}


class SlabBridge(Structure):
    title, hint = "Slab", "Solid reinforced concrete, square or skew"
    size = specs.SlabSize
    least_steel = {
        **dict.fromkeys(("bottom", "top"), _LEAST_BARS),
        "bottom_across": _LEAST_BARS | {"cover": 10},
        "along": "longitudinal",
        "across": "transverse",
    }

    def steel(self, size: Answers) -> type[Spec]:
        return specs.SkewSlabSteel if size["skew"] else _with_top_if_needed(specs.SlabSteel, size)

    def sections(self, size: Answers, steel: Answers) -> list[SectionSpec]:
        neighbours = _neighbours(size)
        groups = [name for name in SLAB_LAYERS if steel.get(name, {}).get("diameter")]
        if not size["skew"]:
            groups = [name for name in groups if not name.endswith("across")]
        if neighbours and "top" not in groups:
            refuse(("steel", "top", "diameter"), "A continuous slab needs its top bars.")
        layers = [
            {"name": SLAB_LAYERS[name], "face": name.partition("_")[0], **steel[name]}
            for name in groups
        ]
        data = {"name": "Slab", "layers": layers, **_pick(size, "span", "thickness")}
        places = _layer_places(groups)
        if not size["skew"]:
            return [_made(SlabStrip, data | neighbours, places)]
        # Only a whole slab has the obtuse corners at which shear gathers.
        for name, layer in zip(groups, layers, strict=True):
            layer["direction"] = steel["across" if name.endswith("across") else "along"]
        edges = dict.fromkeys(("start_edge", "end_edge")[: len(neighbours)], "fixed")
        return [_made(Slab, data | edges | _pick(size, "width", "skew"), places)]

    def type_of(self, size: Answers) -> str:
        return f"{_continuity(size)} slab"

    def assumed(self, size: Answers, steel: Answers) -> Iterator[str]:
        if size["skew"]:
            yield "that traffic can reach the slab's edges, with no footways"
            if size["ends"] != "simple":
                yield "that a continuous end cannot turn, whatever the span beyond"
            if not steel["top"].get("diameter"):
                yield "no top bars, as none were entered"
        else:
            yield "a strip under the heaviest lane, with no help from the cross bars in bending"
        yield "no links in the slab"
        yield _UNCURTAILED


class BeamBridge(Structure):
    title, hint = "Beam and slab", "Reinforced T-beams under a deck slab"
    size = specs.BeamSize
    least_steel = dict.fromkeys(("bottom", "top"), ({"count": 1, "diameter": 4, "cover": 5},))

    def steel(self, size: Answers) -> type[Spec]:
        return _with_top_if_needed(specs.BeamSteel, size)

    def sections(self, size: Answers, steel: Answers) -> list[SectionSpec]:
        neighbours, overhang = _neighbours(size), _overhang(size, size["web_width"])
        bars: list[Answers] = []
        places: dict[Location, Location] = {("flange_width",): ("size", "spacing")}
        for face in ("bottom", "top") if neighbours else ("bottom",):
            if not steel.get(face):
                refuse(("steel", face), "Enter at least one row of bars.")
            for index, row in enumerate(steel[face]):
                places["bars", len(bars)] = ("steel", face, index)
                bars.append({"name": f"{face} {index + 1}", "face": face, **row})
        between = 1000 * size["spacing"] / 2
        inner = {
            **_pick(size, "span", "depth", "web_width", "deck_thickness", "spacing", "extra_load"),
            **neighbours,
            "name": "Inner beam",
            "flange_width": effective_flange(size, between, between),
            "bars": bars,
            "links": _links(steel),
            "position": _pick(size, "beams", "skew"),
        }
        # Its flange and its weight are an inner beam's, unless the deck's edge makes them worse.
        beyond = max(overhang - size["spacing"] / 2, 0)
        outer = {
            "name": "Outer beam",
            "flange_width": effective_flange(size, between, min(between, 1000 * overhang)),
            "extra_load": size["extra_load"] + beyond * _deck_weight(size),
        }
        return [_made(Beam, each, places) for each in _across_the_deck(size, inner, outer)]

    def type_of(self, size: Answers) -> str:
        return f"{_continuity(size)} T-beams"

    def assumed(self, size: Answers, steel: Answers) -> Iterator[str]:
        between = 1000 * size["spacing"] / 2
        flange = effective_flange(size, between, between)
        yield f"a flange {flange:.0f} mm wide, by EN 1992-1-1"
        yield from _assumed_of_beams(size)
        yield _UNCURTAILED


def effective_flange(size: Answers, *sides: float) -> float:
    """In mm, from the widths of deck on each side of the web's centre. EN 1992-1-1, 5.3.2.1."""
    length, web = 1000 * size["span"] * _SAGGING_LENGTH[size["ends"]], size["web_width"]
    clear = [max(side - web / 2, 0) for side in sides]
    width = web + sum(min(0.2 * each + 0.1 * length, 0.2 * length, each) for each in clear)
    return max(web, min(width, 1000 * size["spacing"], 10_000))


def _deck_weight(size: Answers) -> float:
    """In kN/m², with the usual concrete and surfacing."""
    usual = Load()
    return usual.unit_weight * size["deck_thickness"] / 1000 + usual.surfacing


class GirderBridge(Structure):
    title, hint = "Prestressed girders", "Pretensioned I-girders, box beams or slab units"
    material = "prestressed_concrete"
    size = specs.GirderSize
    least_steel = {
        "strands": [{"count": 1, "diameter": 6, "height": 25}],
        "concrete": 150,
        "strand_strength": 1400,
        "initial_stress": 40,
        "relaxation": "low",
    }

    def steel(self, size: Answers) -> type[Spec]:
        return specs.GirderSteel

    def sections(self, size: Answers, steel: Answers) -> list[SectionSpec]:
        if size["deck"] != "none" and not size.get("deck_thickness"):
            refuse(("size", "deck_thickness"), "This value is required.")
        width = TypeAdapter(Shape).validate_python(size["shape"]).form.width
        overhang = _overhang(size, width)
        zones = ("link_zone", "middle_link_spacing")
        inner = {
            **_pick(size, "span", "shape", "spacing", "extra_load"),
            **_pick(steel, "concrete", "strand_strength", "initial_stress", *zones),
            "name": "Inner girder",
            "deck_thickness": None if size["deck"] == "none" else size["deck_thickness"],
            "composite": size["deck"] != "loose",
            "low_relaxation": steel["relaxation"] == "low",
            "strands": [row | {"name": f"row {n}"} for n, row in enumerate(steel["strands"], 1)],
            "links": _links(steel),
            "position": _pick(size, "beams", "skew"),
        }
        carried = max(size["spacing"] / 2 + overhang, width / 1000)
        outer = {"name": "Outer girder", "deck_width": carried}
        places: dict[Location, Location] = {
            ("deck_width",): ("size", "width"),
            ("deck_thickness",): ("size", "deck"),
        }
        beams = _across_the_deck(size, inner, outer)
        return [_made(PrestressedGirder, each, places) for each in beams]

    def type_of(self, size: Answers) -> str:
        return "Prestressed girders"

    def assumed(self, size: Answers, steel: Answers) -> Iterator[str]:
        yield "simply supported, pretensioned girders, with losses by AASHTO's approximate method"
        yield "no weight of haunches or diaphragms"
        if any(row.get("end_height") for row in steel["strands"]):
            yield "draped strands held down at 0.4 of the span from each bearing"
        if _links(steel) and not steel.get("link_zone"):
            yield "that the links keep their spacing along the whole span"
        if size["deck"] != "composite":
            yield "that the joints between the girders still share the traffic"
        yield from _assumed_of_beams(size)


class CulvertBridge(Structure):
    title, hint = "Box culvert or frame", "With stiff corners, under fill or not"
    size = specs.CulvertSize
    least_steel = dict.fromkeys(get_args(Place), _LEAST_BARS)

    def steel(self, size: Answers) -> type[Spec]:
        needless = () if size.get("floor") else ("floor_inside", "floor_outside")
        return specs.without(specs.CulvertSteel, *needless)

    def sections(self, size: Answers, steel: Answers) -> list[SectionSpec]:
        faces = [name for name in self.steel(size).model_fields if name != "strength"]
        layers = [{"name": name.replace("_", " "), "place": name, **steel[name]} for name in faces]
        data = {**size, "name": "Barrel" if size.get("floor") else "Frame", "layers": layers}
        return [_made(Culvert, data, _layer_places(faces))]

    def type_of(self, size: Answers) -> str:
        return "Culvert" if size.get("floor") else "Frame"

    def extent(self, size: Answers) -> dict[str, Any]:
        length = size["cells"] * size["span"] + (size["cells"] + 1) * size["wall"] / 1000
        return {"spans": size["cells"], "length": round(length, 3), "width": size["width"]}

    def assumed(self, size: Answers, steel: Answers) -> Iterator[str]:
        soil, pressure = (
            Culvert.model_fields[n].default for n in ("soil_weight", "earth_pressure")
        )
        yield f"soil of {soil:g} kN/m³, with a coefficient of earth pressure of {pressure:g}"
        yield "no links, and no effect of skew"
        yield "that the bars run round the corners, and are well anchored"
        if not size.get("floor"):
            yield "feet that are free to turn"


STRUCTURES: dict[str, Structure] = {
    "slab": SlabBridge(),
    "beams": BeamBridge(),
    "girders": GirderBridge(),
    "culvert": CulvertBridge(),
}


def _pick(answers: Answers, *names: str) -> dict[str, Any]:
    return {name: answers[name] for name in names if name in answers}


def _layer_places(groups: list[str]) -> dict[Location, Location]:
    return {("layers", row): ("steel", name) for row, name in enumerate(groups)}


def _with_top_if_needed(steel: type[Spec], size: Answers) -> type[Spec]:
    return specs.without(steel, "top") if size["ends"] == "simple" else steel


def _continuity(size: Answers) -> str:
    return "Simply supported" if size["ends"] == "simple" else "Continuous"


def _neighbours(size: Answers) -> dict[str, float]:
    names = NEIGHBOURS[size["ends"]]
    problems = [(("size", n), "Enter the span beyond.") for n in names if not size.get(n)]
    if size["spans"] <= len(names):
        cause = f"A bridge with such a span has at least {len(names) + 1}."
        problems.append((("size", "spans"), cause))
    if problems:
        refuse_all(problems)
    return _pick(size, *names)


def _overhang(size: Answers, beam_width: float) -> float:
    """From the outer beam's centre to the deck's edge, in m."""
    between = (size["beams"] - 1) * size["spacing"]
    if (needed := between + beam_width / 1000) > size["width"] + _ROUNDING * size["beams"]:
        refuse(("size", "width"), f"So many beams at this spacing need {needed:.2f} m.")
    overhang = (size["width"] - between) / 2
    if (kerb := size.get("kerb")) is not None and kerb > overhang:
        refuse(
            ("size", "kerb"), f"The deck's edge is only {overhang:.2f} m from the beam's centre."
        )
    if kerb is None and size["beams"] == 2:
        refuse(("size", "kerb"), "Both beams are outer ones, so this is needed.")
    return overhang


def _across_the_deck(size: Answers, inner: Answers, outer: Answers) -> Iterator[Answers]:
    if size["beams"] > 2:
        yield inner
    if size.get("kerb") is not None:
        yield {**inner, **outer, "position": _pick(size, "beams", "skew", "kerb")}


def _links(steel: Answers) -> dict[str, Any] | None:
    links = steel.get("links", {})
    return _pick(links, "legs", "diameter", "spacing", "cover") if links.get("diameter") else None


def _assumed_of_beams(size: Answers) -> Iterator[str]:
    if size.get("kerb") is None:
        yield "that the outer beams, which are not checked, are no worse off than the inner ones"
    else:
        yield "outer beams with the same steel as the inner ones, and equal overhangs"
    if not size["extra_load"]:
        yield "no weight of parapets or services beyond the surfacing and finishes"
    if size.get("deck") != "none":
        yield "that the deck slab between the beams, which is not checked, holds"


def _made(kind: type[S], data: Answers, places: Mapping[Location, Location]) -> S:
    """`places` names the answers behind those of its fields that are not called the same."""

    def answer_at(place: Location) -> Location:
        for length in (2, 1):
            if place[:length] in places:
                return (*places[place[:length]], *place[length:])
        return ("size" if place and place[0] in _SIZES else "steel", *place)

    try:
        return kind.model_validate(data)
    except ValidationError as error:
        refuse_all((answer_at(place), cause) for place, cause in problems_of(error, data))


_SIZES = {name for each in STRUCTURES.values() for name in each.size.model_fields}
