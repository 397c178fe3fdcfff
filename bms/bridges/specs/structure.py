"""Strength of the materials and loads on the bridge."""

from bms.core.spec import Number, Spec, entry


class Strength(Spec):
    concrete: Number = entry("Characteristic cube strength", 30.0, unit="MPa", within=(8, 150))
    steel: Number = entry("Characteristic yield strength", 460.0, unit="MPa", within=(150, 900))


class Load(Spec):
    surfacing: Number = entry("Surfacing and finishes", 2.0, unit="kN/m²", within=(0, 100))
