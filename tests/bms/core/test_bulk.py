import pytest

from bms.bridges.models import Bridge
from bms.core.bulk import among, insert_rows, reserve_ids, update_rows
from bms.exchange.inventory.models import InventoryImport, RowProblem

pytestmark = pytest.mark.django_db

AWKWARD = ["", "a\tb", "a\nb\r\n", "\\", r"\N", "\\.", r"C:\new\table", "'\"{,}%s", "Køge 橋"]


def make_bridges(references):
    ids = reserve_ids(Bridge, len(references))
    insert_rows(Bridge, ("id", "reference"), zip(ids, references, strict=True))
    return list(ids)


@pytest.mark.parametrize("text", AWKWARD)
def test_text_is_stored_as_it_is(text):
    upload, names = InventoryImport.objects.create(), ("message", "cells")
    stored = RowProblem.objects.values_list(*names, "reference")
    same = {"upload": upload.pk, "line": 1, "rejected": True, "reference": text}
    insert_rows(RowProblem, names, [(text, [text, None])], same)
    assert stored.get() == (text, [text, None], text)
    update_rows(RowProblem, names, [(RowProblem.objects.get().pk, text * 2, {text: 1})])
    assert stored.get() == (text * 2, {text: 1}, text)


def test_many_rows_keep_their_order_gaps_and_digits():
    rows = [(str(n), n / 7e9 if n % 3 else None) for n in range(1201)]
    insert_rows(Bridge, ("reference", "latitude"), iter(rows))
    assert list(Bridge.objects.order_by("pk").values_list("reference", "latitude")) == rows


def test_a_reserved_id_is_never_given_again():
    first = make_bridges(["a", "b"])
    Bridge.objects.filter(reference="b").delete()
    second = make_bridges(["c", "d"])
    assert first[0] < first[1] < second[0] < second[1] < Bridge.objects.create(reference="e").pk
    assert make_bridges([]) == []


@pytest.mark.parametrize("count", [0, 9, 80])
def test_among_selects_like_in(count):
    references = AWKWARD + [f"{n:03}" for n in range(100)]
    ids = make_bridges(references)
    for name, values in (("pk", ids), ("reference", references)):
        found = Bridge.objects.filter(among(name, values[:count])).order_by("pk")
        assert list(found.values_list("pk", flat=True)) == ids[:count]
