"""The visual and half-cell results of each element, and the contradictions among them."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bms.bridges.specs.girder import FACE_LABELS, FACES, BoxGirder
from inspections.specs.measurements import GirderHalfCellReading, GirderVisualReading
from reliability.concrete.evidence.quality import HALF_CELL, Quality
from reliability.concrete.life import Intervention
from reliability.concrete.modes import Mask
from reliability.record import BridgeRecord

# The paper takes sight as perfect. This is near enough, and keeps a contradiction from having no
# likelihood at all. Of two reports that disagree, it believes the one that saw corrosion.
CLOSE_VISUAL = Quality(detection=0.999, false_alarm=1e-9)
TESTS = {"girder_half_cell": HALF_CELL, "girder_visual": CLOSE_VISUAL}
NOT_TESTED, CLEAR, INDICATED = 0, 1, 2
SIDES = ("top", "side", "side", "bottom")  # Of each face, as repairs name them.


@dataclass(frozen=True)
class Evidence:
    dates: tuple[datetime.date, ...]
    ages: NDArray[np.float64]
    results: NDArray[np.int8]  # (lengths, faces, tests, dates), with the tests as in TESTS.

    def left_out(self) -> "Evidence":
        return Evidence((), self.ages[:0], self.results[..., :0])

    @property
    def visual(self) -> NDArray[np.int8]:
        return self.results[:, :, 1]


def evidence_of(record: BridgeRecord, girder: BoxGirder) -> Evidence:
    """An element has one result a test and day. Where ranges overlap, an indication holds."""
    readings = [
        (inspection.date, reading)
        for inspection in record.inspections
        for reading in inspection.measurements
        if isinstance(reading, GirderVisualReading | GirderHalfCellReading)
    ]
    dates = sorted({date for date, _ in readings})
    centres = girder.centres
    results = np.zeros((centres.size, len(FACES), len(TESTS), len(dates)), np.int8)
    for date, reading in readings:
        within = girder.lengths_within(reading.start, reading.end)
        test, day = list(TESTS).index(reading.kind), dates.index(date)
        for face in reading.faces:
            view = results[within.start : within.stop, FACES.index(face), test, day]
            np.maximum(view, INDICATED if reading.indicated else CLEAR, out=view)
    return Evidence(tuple(dates), np.array([record.age_on(date) for date in dates]), results)


def reaches(repair: Intervention, zone: str, side: str) -> bool:
    return zone in (repair.parts or (zone,)) and side in (repair.effect.faces or (side,))


def renews(repair: Intervention) -> bool:
    return repair.effect.renews_cover or repair.effect.replaces


def renewed_at(girder: BoxGirder, works: Sequence[Intervention], age: float) -> NDArray[np.float64]:
    """The age at which each element last got new cover, up to `age`: (lengths, faces)."""
    renewals = [work for work in works if work.age <= age and renews(work)]
    by_zone = [
        [
            max((each.age for each in renewals if reaches(each, zone, side)), default=0)
            for side in SIDES
        ]
        for zone in girder.zone_names
    ]
    return np.array(by_zone, float)[girder.element_zones(), np.arange(len(FACES))]


def contradictions(
    girder: BoxGirder, evidence: Evidence, works: Sequence[Intervention]
) -> Iterator[tuple[Mask, str]]:
    """Elements on which corrosion was seen, and later not, with no new cover between."""
    last_seen = np.full(evidence.visual.shape[:2], -1)
    for day, (date, age) in enumerate(zip(evidence.dates, evidence.ages, strict=True)):
        result = evidence.visual[..., day]
        gone = (result == CLEAR) & (last_seen >= 0)
        gone &= evidence.ages[last_seen] >= renewed_at(girder, works, age)
        if gone.any():
            seen = evidence.dates[last_seen[gone].max()]
            earlier = "on" if np.ptp(last_seen[gone]) == 0 else "on or before"
            yield (
                gone,
                f"Contradictory results: corrosion was seen {earlier} {seen.isoformat()} but not "
                f"on {date.isoformat()}, with no repair between ({places(girder, gone)}). "
                "Check both reports, or record the repair.",
            )
        last_seen[result == INDICATED] = day


def runs(mask: Mask) -> list[tuple[int, int]]:
    """The start and stop of each unbroken run."""
    changes = np.flatnonzero(np.diff(mask, prepend=False, append=False)).tolist()
    return list(zip(changes[::2], changes[1::2], strict=True))


def places(girder: BoxGirder, elements: Mask, most: int = 4) -> str:
    edges = girder.edges
    named = [
        f"{FACE_LABELS[face].lower()} from {edges[start]:.6g} to {edges[stop]:.6g} m"
        for face, mask in zip(FACES, elements.T, strict=True)
        for start, stop in runs(mask)
    ]
    more = f" and {len(named) - most} more" if len(named) > most else ""
    return ", ".join(named[:most]) + more
