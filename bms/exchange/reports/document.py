"""Laying out the report."""

import datetime
import io
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import zip_longest
from typing import Any

from django.utils import timezone
from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, Image, KeepTogether, SimpleDocTemplate

from bms.bridges.models import Bridge
from bms.core.sentences import in_system
from bms.exchange.reports import chart, sketch, text
from bms.exchange.reports.selection import assessment_after
from bms.exchange.reports.text import HEADING, SMALL, STRONG, SUBHEADING, WARNING, paragraph
from inspections.background import bridge_sketch
from inspections.contents import Contents, Finding, Table
from inspections.marking import marked_picture
from inspections.models import Inspection, Photo, Status
from inspections.specs.scale import rating_in_words
from reliability.charts import profile_figure
from reliability.models import Assessment

_MARGIN = 18 * mm
# The frame pads itself by 6 points a side.
WIDTH, HEIGHT = (side - 2 * _MARGIN - 12 for side in A4)
_MOST_ROWS = 300
_STANDING = {
    Status.DRAFT: "Provisional: this draft has not been approved.",
    Status.SUBMITTED: "Provisional: this report has not been approved.",
    Status.SUPERSEDED: "Superseded: a later revision replaces this report.",
    Status.WITHDRAWN: "Withdrawn: this report no longer counts.",
}
Story = Iterator[Flowable]


def pdf_of(title: str, footer: str, story: Callable[[], list[Flowable]]) -> bytes:
    output, foot = io.BytesIO(), partial(_footer, footer)
    margins = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), _MARGIN)
    with text.one_at_a_time:
        text.load_fonts()
        document = SimpleDocTemplate(
            output, pagesize=A4, title=title, lang="en", initialFontName=text.REGULAR, **margins
        )
        document.build(story(), onFirstPage=foot, onLaterPages=foot)
    return output.getvalue()


def report_pdf(inspection: Inspection, units: str = "metric") -> bytes:
    contents, assessment = Contents(inspection), assessment_after(inspection)
    title = f"{inspection}, bridge {inspection.bridge.reference}"
    standing = inspection.get_status_display().lower()

    def story() -> list[Flowable]:
        return [
            *_summary(contents, units),
            *_findings(contents, units),
            *_results(contents, units),
            *_reliability(inspection, assessment, units),
            KeepTogether(list(_sign_off(contents))),
        ]

    return pdf_of(title, f"{title} · revision {inspection.revision}, {standing}", story)


def _footer(label: str, canvas: Canvas, document: Any) -> None:
    line = paragraph(f"{' '.join(label.split())} · page {document.page}", SMALL)
    line.wrapOn(canvas, WIDTH, _MARGIN)
    line.drawOn(canvas, _MARGIN + 6, 0.45 * _MARGIN)


def _wording(bridge: Bridge, units: str) -> Callable[[str], str]:
    """For our own sentences about the bridge."""
    return lambda sentence: in_system(sentence, units, bridge)


def _day(day: datetime.date) -> str:
    return f"{day.day} {day:%b %Y}"


def _summary(contents: Contents, units: str) -> Story:
    inspection, spec = contents.inspection, contents.spec
    bridge = inspection.bridge
    yield paragraph(str(inspection), text.TITLE)
    yield paragraph(f"Bridge {bridge}", STRONG)
    if standing := _STANDING.get(Status(inspection.status)):
        yield paragraph(f"{standing} {inspection.remark}", WARNING)
    if spec.example or bridge.example:
        yield paragraph("This is an example, not a real record.", WARNING)
    ratings = [
        f"{type(spec.ratings).model_fields[name].title} {rating_in_words(rating)}"
        for name, rating in spec.given_ratings.items()
    ]
    yield text.facts(
        [
            ("Owner", ", ".join(filter(None, (bridge.organisation, bridge.district)))),
            ("Carries", bridge.road),
            ("Crosses", bridge.crosses),
            ("Built", bridge.built),
            ("Material", bridge.get_material_display()),
            ("Inspector", spec.inspector),
            ("Weather", spec.weather),
            ("Ratings, 0 to 9", ", ".join(ratings)),
        ],
        WIDTH,
    )
    yield paragraph("Summary", HEADING)
    yield paragraph(contents.summary, WARNING if contents.is_critical else text.BODY)
    if spec.notes:
        yield paragraph(spec.notes)
    yield from verdict_of(bridge, units)
    yield from _photos(contents.general_photos)


def verdict_of(bridge: Bridge, units: str = "metric") -> Story:
    """Today's, even in an old report: a print must not reassure against what is known since."""
    verdict, ours = bridge.verdict, _wording(bridge, units)
    title = f"Verdict on {_day(timezone.localdate())}: {bridge.verdict_look.label}"
    yield paragraph(title, SUBHEADING)
    yield paragraph(ours(verdict["headline"]), WARNING if verdict["status"] == "act" else STRONG)
    for reason in verdict["reasons"]:
        if reason not in verdict["headline"]:
            yield paragraph(f"• {ours(reason)}")
    if verdict["settle"]:
        yield paragraph(f"What to do: {' '.join(map(ours, verdict['settle']))}")
    yield paragraph(ours(verdict["scope"]), SMALL)


def _findings(contents: Contents, units: str) -> Story:
    if not contents.findings:
        return
    yield paragraph("Defects, most pressing first", HEADING)
    headings = ("Defect", "Where", "State", "Rating", "Points", "Priority", "Needs")
    widths = [share * WIDTH for share in (0.27, 0.2, 0.12, 0.08, 0.08, 0.09, 0.16)]
    yield text.table(headings, [_ranking_row(each) for each in contents.findings], widths)
    yield paragraph(
        "The rating gives urgency (0 now to 3 later), importance for stability (A main element "
        "to C not structural) and traffic affected (1 much to 3 little).",
        SMALL,
    )
    views = bridge_sketch(contents.inspection.bridge)
    for finding in contents.findings:
        yield paragraph(finding.title, SUBHEADING)
        yield text.facts(
            [
                ("Where", finding.spec.place),
                ("State", finding.state),
                ("Extent", in_system(finding.spec.extent_in_words, units)),
                ("Probable causes", "\n".join(map(" ".join, finding.causes))),
                ("Methods used", "\n".join(map(" ".join, finding.methods))),
            ],
            WIDTH,
        )
        if finding.spec.notes:
            yield paragraph(finding.spec.notes)
        place = []
        if spot := finding.spec.spot:
            view = views[spot.view]
            place = [
                sketch.draw(view, spot, WIDTH / 2 - 30),
                paragraph(view.words_for(spot), SMALL),
            ]
        yield from _photos(finding.photos, place)


def _ranking_row(finding: Finding) -> list[str]:
    spec = finding.spec
    title = f"CRITICAL: {finding.title}" if spec.is_critical else finding.title
    rating = [spec.classification, str(spec.points), spec.priority.capitalize()]
    shown = [""] * len(rating) if spec.state == "repaired" else rating
    return [title, spec.place, finding.state, *shown, finding.treatment_label]


def _photos(photos: Sequence[Photo], first: Sequence[Flowable] = ()) -> Story:
    cells = [list(first)] if first else []
    cells += [[_picture(photo), paragraph(photo.caption, SMALL)] for photo in photos]
    for pair in zip_longest(cells[::2], cells[1::2], fillvalue=""):
        yield KeepTogether([text.grid([pair], [WIDTH / 2] * 2)])


def _picture(photo: Photo) -> Flowable:
    try:
        with marked_picture(photo, small=True) as file:
            content = io.BytesIO(file.read())
    except FileNotFoundError:
        return paragraph("The photo's file is missing from the server.", WARNING)
    scale = min((WIDTH / 2 - 8) / photo.width, 62 * mm / photo.height)
    return Image(content, photo.width * scale, photo.height * scale, hAlign="LEFT")


def _results(contents: Contents, units: str) -> Story:
    if contents.results:
        yield paragraph("Test results", HEADING)
    for results in contents.results_in(units):
        yield paragraph(f"{results.title} at {results.section}", SUBHEADING)
        yield from _table(results.table)
    if elements := contents.elements:
        yield paragraph("Element condition states", HEADING)
        widths = [share * WIDTH for share in (0.3, 0.07, *[0.09] * 5, 0.18)]
        yield text.table(elements.headings, elements.rows, widths)
    for _, title, photos in contents.element_photos:
        if photos:
            yield paragraph(title, SUBHEADING)
            yield from _photos(photos)


def _table(table: Table) -> Story:
    if len(table.rows) > _MOST_ROWS:
        note = f"The first {_MOST_ROWS} of {len(table.rows):,}. The report's page shows them all."
        yield paragraph(note, SMALL)
    columns = len(table.headings)
    yield text.table(table.headings, table.rows[:_MOST_ROWS], [WIDTH / max(columns, 4)] * columns)


def _reliability(inspection: Inspection, assessment: Assessment | None, units: str) -> Story:
    heading = paragraph("Reliability", HEADING)
    if assessment is None:
        yield heading
        yield paragraph(
            "No assessment has used this report, so there is no chart and no decision. The "
            "bridge's Reliability page says why."
            if inspection.is_locked
            else "The reliability is updated, and the decision made, once the report is approved."
        )
        return
    result, ours = assessment.computed, _wording(inspection.bridge, units)
    axis = f"Reliability index ({result.period})"
    figure = chart.draw(profile_figure(result, assessment.record), WIDTH, axis)
    yield KeepTogether([heading, paragraph(ours(assessment.verdict["detail"])), figure])
    for warning in result.warnings:
        yield paragraph(f"Warning: {ours(warning)}", WARNING)
    later = sum(each.date > inspection.date for each in assessment.record.inspections)
    yield paragraph(
        f"Assessed on {_day(assessment.assessed_on)} by version {assessment.program_version} "
        f"with seed {assessment.seed}."
        + (f" It also uses {later} later inspection(s)." if later else "")
        + f" {assessment.why_overtaken}",
        SMALL,
    )
    yield paragraph("Decision", HEADING)
    overruled = " An engineer overruled the computed decision." * assessment.decision.overruled
    yield paragraph(assessment.decision_in_words + overruled, STRONG)
    for reason in assessment.decision_reasons:
        yield paragraph(f"• {ours(reason)}")


def _sign_off(contents: Contents) -> Story:
    inspection = contents.inspection
    if inspection.approver and inspection.approved_at:
        moment = timezone.localtime(inspection.approved_at)
        approval = f"{inspection.approver}, {_day(moment.date())} at {moment:%H:%M %Z}"
    else:
        approval = "Loaded as approved elsewhere" if inspection.is_locked else "Not approved"
    yield paragraph("Sign-off", HEADING)
    yield text.facts(
        [
            ("Inspected by", contents.spec.inspector),
            ("Imported from", inspection.source),
            ("Written by", inspection.author),
            ("Approved by", approval),
            ("Revision", f"{inspection.revision}. {inspection.reason}".strip(". ")),
            ("Printed on", _day(timezone.localdate())),
        ],
        WIDTH,
    )
