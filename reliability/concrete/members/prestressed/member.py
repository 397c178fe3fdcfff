"""Its failure modes, each at the stations that govern as built and without its lowest strands."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.member import MemberSpec
from bms.bridges.specs.prestressed import PrestressedGirder
from bms.bridges.specs.strands import StrandRow
from bms.core.units import CYLINDER_OVER_CUBE
from reliability.concrete.calibration import Model
from reliability.concrete.equations import aashto
from reliability.concrete.equations.bending import total
from reliability.concrete.equations.properties import steel_area
from reliability.concrete.equations.strain_compatibility import (
    STRAND_MODULUS,
    Steel,
    Zone,
    strand_stress,
    ultimate,
)
from reliability.concrete.loads.effects import Demand, Permanent, permanent
from reliability.concrete.loads.influence import InfluenceLines, Span
from reliability.concrete.loads.lanes import Share
from reliability.concrete.loads.shares import beam_share
from reliability.concrete.loads.us_vehicles import HL_93
from reliability.concrete.materials import Uncertainty, given_concrete
from reliability.concrete.members.beam import lane_share_questions
from reliability.concrete.members.checks import Check, Quantity, SectionMode
from reliability.concrete.members.drawing import Drawing
from reliability.concrete.members.member import Basis, Member
from reliability.concrete.members.prestressed.drawing import drawing_of
from reliability.concrete.members.prestressed.layout import Layout, Strands
from reliability.concrete.members.tested import Untested
from reliability.concrete.modes import Array, BarStates, FailureMode, Values, Variable
from reliability.concrete.questions import Question
from reliability.concrete.variables import mean_state, once, positive, variable

# Test over formula, and the strands' strength over the nominal one. Nowak (1999), as recalled.
_MODEL_FACTORS = {"bending": (1.01, 0.06), "shear": (1.075, 0.11)}
_STRAND_BIAS, _STRAND_SCATTER = 1.04, 0.026
_PRESTRESS = ("normal", 1, 0.08)  # On what is left after losses. Assumed.
_WEEKS = 52
_LEAST_LOSSES = 12  # %. Judged: the usual methods give 15 to 25.


class PrestressedMember(Member[PrestressedGirder]):
    needed_modes: Mapping[str, str] = {"bending": "bending", "shear": "shear"}
    left_out = "hogging over piers, in its deck, or by slipping strands or faulty grout"

    def __init__(self, spec: PrestressedGirder, basis: Basis) -> None:
        super().__init__(spec, basis)
        weight, name = self.loads.unit_weight.distribution.mean, spec.name
        self.layout, self.span = (
            Layout(spec, weight, self.materials.characteristic_cube),
            Span(spec.span),
        )
        strength = (
            "lognormal",
            spec.strand_strength * _STRAND_BIAS,
            spec.strand_strength * _STRAND_SCATTER,
        )
        self._strength = variable(
            f"{name}/strand_strength", "Strength of the strands", "MPa", None, strength
        )
        self._prestress = variable(f"{name}/prestress", "Factor on prestress", "", None, _PRESTRESS)
        thickness = ("normal", spec.deck_thickness or 0, 10)
        self._deck = variable(f"{name}/deck_thickness", "Deck thickness", "mm", None, thickness)
        self._shares: dict[str, tuple[Array, Array]] = {}
        self._rows = tuple(row.name for row in spec.strands)

    @cached_property
    def concrete(self) -> Variable:
        return given_concrete(self.spec.concrete)

    @cached_property
    def share(self) -> Share:
        return beam_share(self.layout.deck(self.basis.deck_width), self.spec.lane_share)

    @cached_property
    def weights(self) -> tuple[Permanent, Permanent]:
        """In kN/m: on the beam alone, and on the beam with its deck."""
        spec, loads = self.spec, self.loads
        early = permanent(
            (1e-6 * self.layout.beam.area, (loads.unit_weight,)),
            (1e-3 * spec.carried_width, (loads.unit_weight, self._deck)),
            (spec.beam_load, (loads.permanent_factor,)),
        )
        return early, permanent(
            (spec.carried_width, (loads.surfacing,)), (spec.extra_load, (loads.permanent_factor,))
        )

    @cached_property
    def weight(self) -> Permanent:
        return Permanent(self.weights[0].terms + self.weights[1].terms)

    def failure_modes(self) -> Iterator[FailureMode]:
        layout, modes = self.layout, self.spec.modes
        stations = layout.moment_stations
        lines, strands = self.span.moments(stations), layout.strands(stations)
        if "bending" in modes:
            checks = self._checks(
                "Moment", stations, lines, self.weight, lambda i: self._bending(strands.at(i))
            )
            yield SectionMode("bending", "collapse", "kNm", checks)
        if "shear" in modes:
            yield SectionMode("shear", "collapse", "kN", self._shear_checks(), in_bending=False)
        if "decompression" in modes:
            # What bears on the beam alone stresses its soffit more.
            early = self.weights[0].times(layout.moduli[1] / layout.moduli[0])
            weight = Permanent(early.terms + self.weights[1].terms)
            checks = self._checks(
                "Moment in an ordinary week",
                stations,
                lines,
                weight,
                lambda i: self._decompression(strands.at(i)),
            )
            weekly = tuple(
                each._replace(demands=tuple(map(_in_a_week, each.demands))) for each in checks
            )
            yield SectionMode("decompression", "decompression", "kNm", weekly)

    def _traffic(self, lines: InfluenceLines) -> Array:
        """Roughly the mean yearly largest effect at each station."""
        shape = np.add(*HL_93.parts(lines))
        return self.loads.traffic.yearly_maximum(lines, self.share).mean * shape / shape.max()

    def _checks(
        self,
        name: str,
        stations: Array,
        lines: InfluenceLines,
        weight: Permanent,
        resistance: Callable[[int], Quantity],
    ) -> tuple[Check, ...]:
        every = [resistance(index) for index in range(len(stations))]
        values, bars = mean_state(every[0].variables, self.spec.layers)
        lowest = min(self.spec.strands, key=lambda row: row.height)
        thin = np.array(lowest.diameter - lowest.loss_for(0.7))
        states = bars, bars | {lowest.name: replace(bars[lowest.name], diameter=thin)}
        # Failure comes at about twice the mean traffic.
        demand = weight.mean * lines.areas + 2 * self._traffic(lines)
        worst = {
            int(np.argmin([each.at(values, state) for each in every] / demand)) for state in states
        }
        checks = []
        for index in sorted(worst):
            traffic = self.loads.traffic.yearly_maximum(lines.of_section(index), self.share)
            demands = (Demand(weight.times(lines.areas[index]), traffic),)
            checks.append(
                Check(f"{name}, {stations[index]:.1f} m from a bearing", every[index], demands)
            )
        return tuple(checks)

    def _model(self, model: Model) -> Uncertainty:
        """The tests behind the bridge's own factors are of reinforced members."""
        factor = self.materials.model_factor(model)
        if not factor.overridden:
            name, title = f"prestressed_{model}_model", f"Model factor, prestressed {model}"
            factor = variable(name, title, "", None, ("lognormal", *_MODEL_FACTORS[model]))
        return Uncertainty(factor, self.materials.load_effect, None)

    def _share(self, row: StrandRow, diameter: Array) -> Array:
        """Every check asks for that of the same diameters in turn."""
        last = self._shares.get(row.name)
        if last is None or last[0] is not diameter:
            last = self._shares[row.name] = diameter, row.area_share(diameter)
        return last[1]

    def _left(self, bars: BarStates, *areas: Array) -> list[Array]:
        """Sums over the rows of these values, each times the share of its row that is left."""
        rows = [
            (i, self._share(row, bars[row.name].diameter))
            for i, row in enumerate(self.spec.strands)
            if any(a[i] for a in areas)
        ]
        return [total([each[i] * share for i, share in rows if each[i]]) for each in areas]

    def _bending(self, strands: Strands) -> Quantity:
        spec, layout, model = self.spec, self.layout, self._model("bending")
        lowest, composite = min(spec.strands, key=lambda row: row.height), bool(spec.slab)
        top = self.materials.concrete if composite else self.concrete

        whole = max(float(strands.developed.sum()), 1e-9)
        centroid = max(float(strands.developed @ strands.depth) / whole, 1.0)

        def concrete(values: Values) -> Array:
            """The block's stress in the beam and at the top, and its share of the axis's depth."""
            beam, face = (CYLINDER_OVER_CUBE * positive(values, e) for e in (self.concrete, top))
            each = aashto.block_stress(beam), aashto.block_stress(face), aashto.block_share(face)
            return np.array(np.broadcast_arrays(*each))

        def zone(values: Values) -> Zone:
            beam, face, _ = once(values, concrete, concrete)
            slab = positive(values, self._deck) if composite else 0.0
            return Zone(layout.beam, beam, layout.flange, slab, face)

        def forces(values: Values) -> Array:
            """With half of the strands, and with all."""
            strength, share = positive(values, self._strength), once(values, concrete, concrete)[2]
            law = partial(strand_stress, strength=strength, knee=layout.knee)
            rest = np.array(centroid), strength, law, layout.stress / STRAND_MODULUS
            steels = (Steel(np.array(part * whole), *rest) for part in (0.5, 1))
            return np.array(
                [ultimate(zone(values), e, aashto.CRUSHING_STRAIN, share).force for e in steels]
            )

        def at(values: Values, bars: BarStates) -> Array:
            area, first = self._left(bars, strands.developed, strands.developed * strands.depth)
            # Between those two the force is interpolated, which spares solving for it at every age.
            (half, full), left, pressed = (
                once(values, forces, forces),
                area * (2 / whole),
                zone(values),
            )
            force = np.minimum(half * left, half + (full - half) * (left - 1))
            # The rows lie as a whole.
            shift = pressed.slab - spec.slab + lowest.cover - bars[lowest.name].cover
            moment = force * (first / np.maximum(area, 1e-9) + shift) - pressed.moment(force)
            return 1e-6 * model.at(values) * np.maximum(moment, 0)

        deck = (top, self._deck) if composite else ()
        return Quantity((self.concrete, self._strength, *deck, *model.variables), self._rows, at)

    def _shear_checks(self) -> tuple[Check, ...]:
        stations = self.layout.shear_stations
        shears, moments = self.span.shear(0, stations), self.span.moments(stations)
        strands = self.layout.strands(stations, for_shear=True)
        arms = self._traffic(moments) / np.maximum(self._traffic(shears), 1e-9)
        starts = self.weight.mean * (moments.areas - arms * shears.areas)

        def resistance(i: int) -> Quantity:
            return self._shear(strands.at(i), stations[i], 1e6 * starts[i], 1e3 * arms[i])

        return self._checks("Shear", stations, shears, self.weight, resistance)

    def _shear(self, strands: Strands, station: float, moment: float, arm: float) -> Quantity:
        spec, layout, links, model = self.spec, self.layout, self.spec.links, self._model("shear")
        depth = strands.developed @ strands.depth / max(strands.developed.sum(), 1e-9)
        lever = float(aashto.shear_depth(0.9 * depth, spec.depth, 0.0))
        steel, small = self.materials.transverse_steel, float(aashto.size_factor(lever))
        spacing = float(layout.link_spacings(np.array(station))) if links else math.inf

        def at(values: Values, bars: BarStates) -> Array:
            area, anchored, lifting = self._left(
                bars, strands.developed, strands.anchored, strands.stressed * strands.slope
            )
            factor, cylinder = (
                positive(values, self._prestress),
                CYLINDER_OVER_CUBE * positive(values, self.concrete),
            )
            crossing: Array | float = 0.0
            if links:
                crossing = steel_area(links.legs / spacing, bars[links.name].diameter) * positive(
                    values, steel
                )
            web = aashto.Web(
                layout.web, lever, cylinder, crossing, layout.stress * factor * lifting
            )
            chord = aashto.Chord(
                STRAND_MODULUS * area, 0.7 * spec.strand_strength * factor * anchored, moment, arm
            )
            # The code's step at the least links, as a slope.
            size = (
                np.minimum(
                    small + (1 - small) * crossing / aashto.least_links(layout.web, cylinder), 1
                )
                if small < 1
                else 1.0
            )
            strain = aashto.strain_at_failure(web, chord, size)
            return (
                1e-3 * model.at(values) * web.resistance(*aashto.beta_and_cotangent(strain, size))
            )

        own = self.concrete, self._prestress, *model.variables
        return (
            Quantity((*own, steel), (*self._rows, links.name), at)
            if links
            else Quantity(own, self._rows, at)
        )

    def _decompression(self, strands: Strands) -> Quantity:
        moments = 1e-6 * self.layout.moduli[1] * self.layout.soffit_stress(strands)

        def at(values: Values, bars: BarStates) -> Array:
            return positive(values, self._prestress) * self._left(bars, moments)[0]

        return Quantity((self._prestress,), self._rows, at)

    def inputs(self) -> set[str]:
        """The bridge's concrete decides when the cover cracks, and its steel is the links'."""
        of_links = {"steel", "steel_distribution"} if self.spec.links else set()
        return super().inputs() | {"concrete", "concrete_distribution"} | of_links

    def untested(self) -> Iterator[Untested]:
        """Those tests are of reinforced members, and its factors do not come from them."""
        yield from ()

    def drawing(self, diameters: Mapping[str, float]) -> Drawing:
        return drawing_of(self.spec, diameters)

    def questions(
        self, bridge: BridgeSpec, path: str, sections: Sequence[MemberSpec]
    ) -> Iterator[Question]:
        yield from super().questions(bridge, path, sections)
        spec = self.spec
        yield from lane_share_questions(bridge, path, spec.name, spec.lane_share, spec.spacing)
        if spec.losses and spec.losses < _LEAST_LOSSES:
            claim = f"'{spec.name}' losing only {spec.losses:g}% of its prestress"
            yield Question(f"{path}.losses", claim, {f"{path}.losses": None})
        if spec.strand_strength > 1900:
            claim = f"strands of {spec.strand_strength:g} MPa in '{spec.name}'"
            yield Question(f"{path}.strand_strength", claim, {f"{path}.strand_strength": 1860})


def _in_a_week(demand: Demand) -> Demand:
    """Decompression is reversible, so it is checked under frequent traffic. EN 1992-2, 7.3.1."""
    traffic = demand.traffic
    return Demand(demand.permanent, replace(traffic, mode=traffic.static(-math.log(_WEEKS))))
