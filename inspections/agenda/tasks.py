from bms.bridges.models import Bridge
from bms.bridges.services import lock
from bms.bridges.signals import bridge_changed
from bms.core.jobs import Run
from inspections.agenda.models import Limits
from inspections.agenda.refreshing import refresh_agenda

_STEP = 4000


def apply_regimes(run: Run) -> None:
    ids = list(Bridge.objects.order_by("pk").values_list("pk", flat=True))
    for first in range(0, len(ids), _STEP):
        batch = ids[first : first + _STEP]
        refresh_agenda(Bridge.objects.filter(pk__range=(batch[0], batch[-1])))
        run.progress(first / len(ids), f"{first:,} of {len(ids):,} bridges")
    # The decision on a structural assessment looks ahead to the next inspection.
    for bridge in list(Bridge.objects.filter(pk__in=Limits.objects.values("pk"), archived=False)):
        with run.writing():
            lock(bridge)
            bridge_changed.send(Bridge, bridge=bridge, user=None)
