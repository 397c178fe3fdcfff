"""How often an inspector's words find the right defect: python -m benchmarks.knowledge_search

The phrases and their defects are model-labelled. They were written after the search and its
synonyms, and nothing was tuned to them. Whoever tunes to them needs a new list.
"""

from collections.abc import Callable, Iterable

from inspections.knowledge.entries import DefectEntry
from inspections.knowledge.queries import search
from inspections.knowledge.shipped import shipped_catalogue

PHRASES = {
    "concrete breaking off soffit": "A_C07",
    "hollow sounding concrete": "A_C07",
    "rebar showing": "A_D01",
    "rusting reinforcing steel": "A_D04",
    "necking of bars": "A_D05",
    "white stains": "A_C02",
    "icicles of lime": "A_C03",
    "chicken wire cracking": "A_C09 A_G01",
    "moment crack": "A_C11",
    "voids in concrete": "A_C05",
    "strands visible": "A_D03",
    "truck hit beam": "A_A06",
    "footing undercut": "A_B01",
    "logs against pier": "A_B08",
    "sinkhole behind abutment": "A_B05 A_B04 A_B10",
    "approach pavement low": "A_B04",
    "rip-rap washed away": "A_B11",
    "saplings": "A_B07",
    "rocker leaning": "A_E05",
    "anchor nuts missing": "A_E08",
    "neoprene bulge": "A_E10",
    "bearing not seated": "A_E16 A_E12",
    "joint full of gravel": "A_F04",
    "expansion dam leaking": "A_F12",
    "torn joint gland": "A_F11",
    "armor angle loose": "A_F07",
    "wheel ruts": "A_G04",
    "blacktop breaking up": "A_G03 A_G05",
    "water pooling on roadway": "A_H01",
    "drain inlets plugged": "A_H02",
    "downspot broken": "A_H03",
    "guiderail bent": "A_I04",
    "railing post rusted": "A_I07",
    "sidewalk heaved": "A_I10",
    "weight limit sign down": "A_I01 A_I02",
    "lights out": "A_I12",
    "wingwall tipping": "A_B03",
    "old patches coming loose": "A_C18",
    "grafiti": "A_C19",
    "deck bounces": "A_A04",
}


def _substrings(defects: Iterable[DefectEntry], text: str) -> list[DefectEntry]:
    return [each for each in defects if each.mentions(text)]


def main() -> None:
    defects = shipped_catalogue().defects.values()
    methods: dict[str, Callable[..., list[DefectEntry]]] = {
        "Search": search,
        "Every word as typed": _substrings,
    }
    for name, find in methods.items():
        first, in_three = (
            sum(
                any(each.code in right for each in find(defects, text)[:most])
                for text, right in PHRASES.items()
            )
            for most in (1, 3)
        )
        print(f"{name}: {first} of {len(PHRASES)} first, {in_three} in the first three")


if __name__ == "__main__":
    main()
