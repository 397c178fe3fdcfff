import datetime
import io
from uuid import uuid4

from django.core.files.base import ContentFile
from django.utils import timezone

from bms.bridges.models import Bridge
from bms.bridges.services import lock
from bms.core.jobs import Run
from bms.core.models import Job, User
from bms.exchange.documents import services as documents
from bms.exchange.documents.models import Kind, Owner
from bms.site.demo import records, services
from bms.site.demo.pictures import close_ups, sheets, views
from inspections.images import clean_photo
from inspections.models import Inspection, Photo
from repair.planning.scenario import Scenario
from repair.programmes.services import save_programme

_BUDGET = 250_000
_WAIT = datetime.timedelta(seconds=2)


def illustrate(run: Run) -> None:
    """A bridge at a time, so that another attempt goes on where this one stopped."""
    by_reference = {entry.reference: entry for entry in records.entries()}
    if not Owner.objects.filter(organisation=records.ORGANISATION).exists():
        with run.writing():
            documents.save_owner(
                records.ORGANISATION, records.ORGANISATION, io.BytesIO(views.logo())
            )
    waiting = services.county_bridges().filter(
        photo=None, archived=False, reference__in=by_reference
    )
    bridges = list(waiting.worst_first())
    for done, bridge in enumerate(bridges):
        run.progress(done / len(bridges))
        entry = by_reference[bridge.reference]
        view = views.side_view(entry, bridge.spans or 1)
        photos, papers = _close_ups(bridge), _papers(bridge, entry)
        with run.writing():
            lock(bridge)
            if not waiting.filter(pk=bridge.pk).exists():
                continue
            documents.upload_photo(
                bridge, io.BytesIO(view), "An illustration of an invented bridge"
            )
            for report, key, picture in photos:
                _add_photo(report, key, picture)
            for kind, title, content in papers:
                documents.add_document(
                    bridge, ContentFile(content, f"{title}.pdf"), None, kind=kind
                )


def _close_ups(bridge: Bridge) -> list[tuple[Inspection, str, bytes]]:
    report = bridge.inspections.filter(details__example=True).order_by("date").last()
    return [
        (report, each.key, close_ups.close_up(kind, 100 * bridge.pk + place))
        for place, each in enumerate(report.spec.findings if report else ())
        if report and each.seen and (kind := records.picture_of(each.key, each.defect))
    ]


def _papers(bridge: Bridge, entry: records.Entry) -> list[tuple[Kind, str, bytes]]:
    papers = []
    if entry.drawing and (drawing := sheets.general_arrangement(bridge)):
        papers.append((Kind.DRAWING, f"{bridge.reference} General arrangement", drawing))
    if entry.posted:
        notice = sheets.weight_limit(bridge, entry.posted)
        papers.append((Kind.LETTER, f"{bridge.reference} Notice of a weight limit", notice))
    return papers


def _add_photo(report: Inspection, key: str, picture: bytes) -> None:
    """Not by `add_photo`, since the report is approved already."""
    clean, name = clean_photo(picture), uuid4().hex
    place = next(each.location for each in report.spec.findings if each.key == key)
    photo = Photo(inspection=report, finding=key, caption=f"{place[:180]} (illustration)")
    photo.width, photo.height = clean.width, clean.height
    photo.image.save(f"{name}.jpg", ContentFile(clean.image), save=False)
    photo.thumbnail.save(f"{name}-small.jpg", ContentFile(clean.thumbnail))


def make_programme(run: Run) -> None:
    """Once the assessments and plans are there. Until then it goes to the back of the queue."""
    user: User = run.job.created_by  # type: ignore[assignment]
    ours = Job.objects.filter(bridge_id__in=services.county_bridges().values("pk"))
    with run.finishing():
        if ours.filter(status__in=Job.ACTIVE).exists():
            again = services.queue_programme(user)
            if not ours.filter(status=Job.Status.QUEUED, queue=Job.Queue.BULK).exists():
                Job.objects.filter(pk=again.pk).update(
                    due_at=timezone.now() + _WAIT, published_at=None
                )
        elif services.is_loaded():
            # A programme has its maker's scope, and leaves examples out where there are others.
            user.organisation = records.ORGANISATION if services.has_real_bridges() else ""
            user.district = ""
            save_programme(_scenario(), user)


def _scenario() -> Scenario:
    today = timezone.localdate()
    first_year = today.year + (today.month > 9)
    return Scenario(name=records.PROGRAMME, first_year=first_year, budgets=(_BUDGET,))
