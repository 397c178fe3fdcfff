"""A prestressed beam as drawn: its sections, its losses, and its strands along the span."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from bms.bridges.specs.prestressed import PrestressedGirder
from bms.bridges.specs.strands import StrandRow
from bms.core.units import CYLINDER_OVER_CUBE
from reliability.concrete.equations import aashto, prestress
from reliability.concrete.loads.distribution import Deck
from reliability.concrete.loads.shares import beams_in
from reliability.concrete.modes import Array

_SHALLOW = 610  # mm, or 24 in: up to here strands develop in a shorter length.
_IN_TENSION = 0.3  # Of the depth: strands nearer the top add nothing to the ultimate moment.
_WIDEST_FLANGE = 0.4  # Of the span, beside the beam's own width. EN 1992-1-1, 5.3.2.1 (recalled).


class Strands(NamedTuple):
    """By row and station. Areas in mm², before any corrosion."""

    depth: Array  # From the top of the composite section, in mm.
    developed: Array  # What can reach its strength, of the strands that are counted.
    anchored: Array  # What has its prestress, of those.
    stressed: Array  # The same, of all strands.
    slope: Array  # The sine.

    def at(self, station: int) -> "Strands":
        return Strands(*(each[:, station] for each in self))


class Layout:
    def __init__(self, spec: PrestressedGirder, unit_weight: float, deck_cube: float) -> None:
        self.spec, self.form, self.beam = spec, spec.shape.form, spec.shape.form.widths
        self.own_weight = 1e-6 * unit_weight * self.beam.area  # kN/m
        self.knee = 0.9 if spec.low_relaxation else 0.85  # LRFD table 5.4.4.1-1 (recalled).
        self.modular_ratio = (deck_cube / spec.concrete) ** 0.5  # The deck's over the beam's.
        widest = self.form.top_width + 1000 * _WIDEST_FLANGE * spec.span
        self.flange = min(1000 * spec.carried_width, widest) if spec.slab else 0.0
        self.whole = self.beam
        if spec.slab:
            self.whole = self.beam.under(self.modular_ratio * self.flange, spec.slab)
        self.web = self.form.web - max(row.duct or 0 for row in spec.strands) / 2
        self.initial = spec.initial_stress / 100 * spec.strand_strength

    @property
    def moduli(self) -> tuple[float, float]:
        """At the soffit, of the beam alone and with its deck."""
        return self.beam.inertia / self.beam.centroid, self.whole.inertia / self.whole.centroid

    @cached_property
    def losses(self) -> dict[str, float]:
        """At midspan, in MPa."""
        spec, rows = self.spec, self.spec.strands
        if spec.losses:
            return {"entered": spec.losses / 100 * self.initial}
        areas = [row.count * row.bar_area for row in rows]
        height = float(np.average([row.height for row in rows], weights=areas))
        cylinder, found = CYLINDER_OVER_CUBE * spec.cube_at_transfer, {}
        if post := spec.tensioning == "post_tensioned":
            ends = float(np.average([row.end_height or row.height for row in rows], weights=areas))
            found["friction"] = prestress.friction_and_set(
                self.initial, 1000 * spec.span, ends - height
            )
        stress, moment = (
            self.initial - sum(found.values()),
            1e6 * self.own_weight * spec.span**2 / 8,
        )
        section = self.beam, sum(areas), self.beam.centroid - height
        # Of tendons stressed in turn, the first loses it all and the last nothing.
        found["shortening"] = prestress.elastic_shortening(*section, stress, moment, cylinder) / (
            1 + post
        )
        ratio = sum(areas) / self.beam.area
        return found | {
            "long_term": prestress.long_term_loss(stress, ratio, cylinder, spec.low_relaxation)
        }

    @property
    def stress(self) -> float:
        """After all losses."""
        return max(self.initial - sum(self.losses.values()), 0.2 * self.initial)

    def strands(self, stations: Array, for_shear: bool = False) -> Strands:
        """Stations are in m from a bearing, up to midspan. Shear counts the lower half alone."""
        spec, rows = self.spec, []
        post = spec.tensioning == "post_tensioned"
        reach = spec.span * (0.5 if post else spec.hold_down)
        left = np.maximum(1 - stations / reach, 0)
        rise, steepness = (left**2, 2 * left / reach) if post else (left, (left > 1e-9) / reach)
        for row in spec.strands:
            drape = (row.end_height or row.height) - row.height
            depth = spec.depth - row.height - drape * rise
            stressed, developed = (
                self._bonded(row, stations)
                if not post
                else (np.full(len(stations), row.count),) * 2
            )
            counted = row.bar_area * (depth >= spec.depth * (0.5 if for_shear else _IN_TENSION))
            slope = np.sin(np.arctan(drape * steepness / 1000))
            rows.append(
                (depth, counted * developed, counted * stressed, row.bar_area * stressed, slope)
            )
        return Strands(*np.array(rows).swapaxes(0, 1))

    def _bonded(self, row: StrandRow, stations: Array) -> tuple[Array, Array]:
        """How many of a pretensioned row have their prestress, and can reach their strength."""
        spec, stressed, developed = self.spec, np.zeros(len(stations)), np.zeros(len(stations))
        kappa = 1.0 if self.form.depth <= _SHALLOW else 1.6
        for count, start, factor in (
            (row.count - row.debonded, 0, kappa),
            (row.debonded, row.debonded_length, 2),
        ):
            bonded = 1000 * (stations + spec.overhang - start)
            stressed += count * prestress.transferred(bonded, row.diameter)
            developed += count * prestress.developed(
                bonded, row.diameter, self.stress, spec.strand_strength, factor
            )
        return stressed, developed

    def soffit_stress(self, strands: Strands) -> Array:
        """From each row's prestress. Compression is positive."""
        eccentricity = strands.depth - (self.spec.depth - self.beam.centroid)
        return self.stress * strands.stressed * (1 / self.beam.area + eccentricity / self.moduli[0])

    def _stations(self, start: float, shares: Array, more: Sequence[float]) -> Array:
        spec = self.spec
        debonding = [row.debonded_length - spec.overhang for row in spec.strands if row.debonded]
        every = np.unique(np.round([start, *spec.span * shares, *debonding, *more], 6))
        return every[(every >= round(start, 6)) & (every <= spec.span / 2 + 1e-6)]

    @cached_property
    def moment_stations(self) -> Array:
        spec = self.spec
        return self._stations(spec.span / 20, np.linspace(0, 0.5, 21), [spec.hold_down * spec.span])

    @cached_property
    def shear_stations(self) -> Array:
        """From dv onwards, with each place where the links, the slope or the bond change."""
        spec, end = self.spec, self.strands(np.zeros(1), for_shear=True)
        depth = float((end.anchored * end.depth).sum() / max(end.anchored.sum(), 1e-9))
        start = float(aashto.shear_depth(0.9 * depth, spec.depth, 0.0)) / 1000
        changes = [spec.hold_down * spec.span, spec.link_zone or 0]
        return self._stations(start, np.linspace(0, 0.45, 10), changes)

    def link_spacings(self, stations: Array) -> Array:
        spec = self.spec
        assert spec.links
        beyond = stations >= (spec.link_zone or np.inf) - 1e-6
        return np.where(beyond, spec.middle_link_spacing or 0, spec.links.spacing)

    def deck(self, width: float | None) -> Deck:
        spec, form, beam, place = self.spec, self.form, self.beam, self.spec.position
        slab = spec.deck_thickness or form.top_flange
        top = beam.depth - beam.centroid
        if form.torsion:
            kind, stiffness = (
                "adjacent" if spec.is_adjacent else "spread",
                beam.inertia / form.torsion,
            )
        elif spec.deck_thickness:
            lever = (top + slab / 2) * spec.composite
            kind, stiffness = (
                "i_or_t",
                1e-12 * (beam.inertia + beam.area * lever**2) / self.modular_ratio,
            )
        else:  # Its own flange is the deck.
            kind, stiffness = "i_or_t", 1e-12 * (beam.inertia + beam.area * (top - slab / 2) ** 2)
        sizes = spec.span, spec.spacing, beam.depth / 1000, slab / 1000, stiffness
        beams = beams_in(place, spec.spacing, width)
        return Deck(kind, *sizes, beams, place.kerb, place.skew, width)
