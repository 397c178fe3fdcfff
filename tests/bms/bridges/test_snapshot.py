"""Whatever a snapshot answers, the database would have answered too."""

import datetime
import random
import shutil

import pytest
from django.core.cache import cache
from django.core.management.sql import emit_post_migrate_signal
from django.db import connection
from django.test import RequestFactory
from django.utils import timezone

from bms.bridges import snapshot
from bms.bridges.filters import BridgeFilter
from bms.bridges.models import Bridge, ChangedBridge, Snapshot
from bms.bridges.snapshot import taking, triggers
from bms.bridges.snapshot.matching import first_places
from bms.bridges.verdicts import CLASSES
from bms.core.models import Job
from bms.core.sorting import Sorting
from bms.exchange.inventory import maps, undoing
from bms.site.totals import network_totals
from inspections.agenda.filters import AgendaFilter
from inspections.agenda.models import Entry
from reliability.screening import services, water
from tests.inventories import load

pytestmark = pytest.mark.django_db
VALUES = {
    "name": ("", "Mill Lane", "mill race", "Ålund bro", "100% [old]", "Zinc"),
    "organisation": ("North", "South"),
    "district": ("", "2", "10"),
    "material": ("steel", "timber"),
    "built": (None, 1900, 1975, 2020),
    "length": (None, 0, 12.5, 300.1),
    "width": (None, 8),
    "deck_area": (None, None, 0, 77.7),
    "condition_rating": (None, 0, 4, 5, 7, 9),
    "reliability_margin": (None, None, -0.2, 0, 1.3),
    "screening_risk": (None, 1.5, 900),
    "verdict_class": tuple(CLASSES),
    "scour_code": ("", "3", "U", "8"),
    "channel_rating": (None, 4, 8),
    "archived": (False,) * 9 + (True,),
}


def at_random(chance):
    place = {"latitude": chance.uniform(-3, 3), "longitude": chance.uniform(-9, 9)}
    values = {name: chance.choice(options) for name, options in VALUES.items()}
    return values | (place if chance.random() < 0.9 else {})


@pytest.fixture
def network(monkeypatch, settings, tmp_path, make_user):
    """It counts as large, and has changed in every way since its snapshot."""
    settings.DATA_DIR = tmp_path
    monkeypatch.setattr(taking, "TAKEN_FROM", 20)
    chance, today = random.Random(1), timezone.localdate()
    people = (None, make_user("inspector", "zoe"), make_user("inspector", "abe"))

    def add(numbers):
        rows = [Bridge(reference=f"B{n * 37 % 1000}", **at_random(chance)) for n in numbers]
        Entry.objects.bulk_create(
            Entry(
                bridge=bridge,
                kind=kind,
                due=(due := today + datetime.timedelta(chance.choice((-40, -1, 0, 90, 91)))),
                late_after=due + datetime.timedelta(chance.choice((0, 1, 30))),
                assignee=chance.choice(people),
            )
            for bridge in Bridge.objects.bulk_create(rows)
            for kind in chance.sample(("current", "detailed"), chance.randint(0, 2))
        )

    add(range(120))
    snapshot.renew()
    ids = list(Bridge.objects.values_list("pk", flat=True))
    for pk in chance.sample(ids, 8):
        Bridge.objects.filter(pk=pk).update(**at_random(chance))
    Entry.objects.filter(bridge__in=chance.sample(ids, 5)).update(assignee=people[1])
    Entry.objects.filter(bridge__in=chance.sample(ids, 5)).delete()
    Bridge.objects.filter(pk__in=chance.sample(ids, 3)).delete()
    add(range(120, 125))


def assert_paged_alike(rows, page=1):
    held, _ = snapshot.split(rows, lambda table, chosen: first_places(table, rows.query, chosen, 1))
    assert held is not None, rows.query
    shown, count = snapshot.page_of(RequestFactory().get("/", {"page": page}), rows, 4)
    expected = list(rows.values_list("pk", flat=True))
    assert [row.pk for row in shown] == expected[(page - 1) * 4 : page * 4], rows.query
    assert (count, shown.has_next) == (len(expected), len(expected) > page * 4)


def sorted_by(rows, field):
    return Sorting({"it": field}, "it", field.startswith("-"), False).apply(rows)


@pytest.mark.usefixtures("network")
def test_lists_are_the_databases_own(engineer):
    bridges, entries = Bridge.objects.visible_to(engineer), Entry.objects.all()
    for field in ("name", "reference", "district", "built", "length", "reliability_index", "rank"):
        assert_paged_alike(sorted_by(bridges, field))
        assert_paged_alike(sorted_by(bridges, f"-{field}"), page=3)
    for page in range(22, 32):  # To the end, and past it.
        assert_paged_alike(sorted_by(bridges, "built"), page)
    for field in (
        "due",
        "-kind",
        "-bridge__reference",
        "assignee__username",
        "-assignee__username",
    ):
        assert_paged_alike(sorted_by(entries, field), page=2)
    for query in (
        *(
            {"search": text}
            for text in ("mill", "LL RA", "b37", "b 1", "0%", "[", "_", "q", "lund")
        ),
        {"verdict": "unconfirmed", "material": "steel"},
        {"condition": "poor", "district": "10"},
        {"reliability": "below_target"},
        {"reliability": "not_assessed", "organisation": "Nowhere"},
    ):
        assert_paged_alike(BridgeFilter(query, bridges.worst_first()).qs)
    for query in (
        *({"status": status} for status in ("overdue", "due", "later")),
        *({"assignee": name} for name in ("zoe", "(nobody)")),
        {"search": "mill", "district": "2"},
    ):
        assert_paged_alike(AgendaFilter(query, entries).qs)
    for rows in (services.ranked(engineer), *(water.listed(engineer, n) for n in water.LISTS)):
        assert_paged_alike(rows)
    assert_paged_alike(bridges.exclude(built__lt=1950).worst_first())
    # What it does not hold is left to the database.
    for rows in (bridges.filter(name__startswith="Z"), BridgeFilter({"search": "ÅL"}, bridges).qs):
        assert snapshot.count(rows) == rows.count() > 0


@pytest.mark.usefixtures("network")
def test_totals_choices_and_maps_are_the_same_without_it(monkeypatch, make_user):
    monkeypatch.setattr(maps, "MOST_POINTS", 10)

    def answers(user):
        bridges, entries = Bridge.objects.visible_to(user), Entry.objects.visible_to(user)
        views = [
            maps.map_view(rows, area)
            for rows in (bridges, bridges.in_condition("poor"))
            for area in (None, maps.Area(-60, -40, 60, 40), maps.Area(0, 0, 2, 2))
        ]
        for view in views:
            view["bridges"].sort(key=lambda each: each["id"])
            for cluster in view["clusters"]:
                cluster |= {name: round(cluster[name], 9) for name in ("latitude", "longitude")}
        left_out = list(bridges.order_by("pk").values_list("pk", flat=True)[:3])
        totals = {name: round(n, 6) for name, n in network_totals(user, left_out).items()}
        districts = snapshot.frequencies(bridges, "district", 5)
        return totals, entries.counts(), entries.per_day(), districts, views

    users = make_user("viewer"), make_user("viewer", organisation="North")
    assert taking.current().changed
    with_it = list(map(answers, users))
    assert with_it[0][-1][1]["clusters"]
    Snapshot.objects.all().delete()
    assert list(map(answers, users)) == with_it


def test_deck_areas_are_reckoned_as_in_a_programme(engineer):
    sizes = (
        {"deck_area": 500, "length": 1, "width": 1, "condition_rating": 7},
        {"deck_area": 0, "length": 30, "width": 5, "condition_rating": 6},
        {"length": 30, "condition_rating": 4},  # 10 m wide
        {"length": 0, "width": 7},  # 20 m long
    )
    Bridge.objects.bulk_create(Bridge(reference=n, **each) for n, each in enumerate(sizes))
    totals = network_totals(engineer, [])
    areas = [totals[name] for name in ("area_good", "area_fair", "area_poor", "deck_area")]
    assert areas == [500, 150, 300, 1090]


@pytest.mark.usefixtures("network")
def test_it_is_renewed_outside_the_request_and_never_believed_when_old(monkeypatch, run_jobs):
    poor = Bridge.objects.in_condition("poor")

    def assert_renewed_by_one_job():
        Job.objects.all().delete()
        cache.clear()
        assert [snapshot.count(poor), snapshot.count(poor)] == [poor.count()] * 2
        assert taking.current() is None
        assert Job.objects.count() == 1
        run_jobs()
        assert taking.current().changed == []
        assert snapshot.count(poor) == poor.count()

    before = poor.count()
    upload = load("id,condition\n" + "\n".join(f"N{n},poor" for n in range(9)))
    assert snapshot.count(poor) == before + 9
    undoing.undo(upload)
    assert snapshot.count(poor) == before

    monkeypatch.setattr(triggers, "MOST_CHANGES", 50)
    Bridge.objects.update(condition_rating=2)
    assert_renewed_by_one_job()
    shutil.rmtree(taking.current().folder)
    assert_renewed_by_one_job()
    # As after a restore, which loads its rows before there are triggers.
    connection.check_constraints()
    triggers.remove()
    Bridge.objects.filter(built=None).update(condition_rating=9)
    emit_post_migrate_signal(0, False, "default", plan=[])
    assert_renewed_by_one_job()
    assert len(list(taking.current().folder.parent.iterdir())) == 1


@pytest.mark.usefixtures("network")
def test_a_change_made_while_it_is_taken_is_not_lost(monkeypatch):
    write = taking.write_table

    def write_and_change(folder, model):
        write(folder, model)
        Bridge.objects.filter(name="Zinc", built=1900).update(built=1234)

    monkeypatch.setattr(taking, "write_table", write_and_change)
    taking.take()
    changed = Bridge.objects.filter(built=1234)
    assert snapshot.count(changed) == changed.count() == len(taking.current().changed) > 0


def test_a_small_network_keeps_no_snapshot_and_no_notes(make_bridge):
    make_bridge()
    assert ChangedBridge.objects.exists()
    taking.on_new_day()
    assert not ChangedBridge.objects.exists()
    assert not Snapshot.objects.exists()
