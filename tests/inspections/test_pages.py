import io

import pytest
from django.template import Context, Template

from inspections import photos
from inspections.models import Inspection, Item, Photo
from inspections.policy import APPROVAL, ApprovalPolicy
from tests.forms import inputs_of

RUST = {"defect": "A_C01", "section": "midspan", "urgency": 2, "causes": ["C_F03", "C_A01"]}
MARKUP = "<script>alert(1)</script>"


def post(client, page, changes):
    return client.post(page.request["PATH_INFO"], inputs_of(page) | changes)


@pytest.fixture
def new(bridge):
    return f"/bridges/{bridge.pk}/inspections/new/"


def test_an_engineer_records_and_approves_with_one_form(client_as, new):
    client = client_as("engineer")
    page = post(client, client.get(new), {"#add": "findings", "#defect": "A_C01"})
    assert 'value="C_F03"> C_F03' in page.text
    page = post(client, page, {"#add": "measurements", "measurements.#kind": "cover"})
    typed = {"findings.0.causes": ["C_F03"], "measurements.0.value": "38", "#status": "approved"}
    for _double_click in range(2):
        answer = post(client, page, typed)
    report = Inspection.objects.get()
    assert (answer.url, report.status) == (report.get_absolute_url(), "approved")
    assert report.spec.findings[0].causes == ("C_F03",)
    assert (report.spec.measurements[0].section, report.spec.measurements[0].value) == (
        "midspan",
        38,
    )


def test_a_fault_shows_at_its_field_and_keeps_what_was_typed(client_as, new):
    client = client_as("inspector")
    page = post(client, client.get(new), {"#add": "measurements", "measurements.#kind": "cover"})
    page = post(client, page, {"date": "1970-01-01", "notes": "Kept", "measurements.0.value": "x"})
    assert "Nothing was saved" in page.text
    assert 'id="id_measurements.0.value_error1"' in page.text
    page = post(client, page, {"measurements.0.value": "40"})
    assert 'id_date_error1">The inspection is before the bridge was built' in page.text
    assert inputs_of(page)["notes"] == ["Kept"]
    page = post(client, page, {"date": "2020-01-01", "#status": "approved"})
    assert "needs the role engineer" in page.text
    assert not Inspection.objects.exists()


def test_earlier_defects_are_carried_forward_even_if_their_place_is_reworded(
    client_as, record, new
):
    record(findings=[RUST])
    client = client_as("engineer")
    page = client.get(new)
    assert inputs_of(page)["findings.0.state"] == ["not_inspected"]
    changes = {"findings.0.state": "worse", "findings.0.location": "soffit", "#status": "approved"}
    post(client, page, changes)
    item = Item.objects.get()
    assert (item.repeats, item.place) == (1, "midspan, soffit")
    assert set(item.finding.causes) == set(RUST["causes"])


@pytest.mark.parametrize("readings", [2, 200])
def test_saving_the_form_untouched_changes_nothing(client_as, record, readings):
    report = record(
        status="draft",
        example=True,
        ratings={"deck": 0},
        not_applicable=["culvert"],
        findings=[
            RUST
            | {
                "spot": {"view": "top", "x": 0, "y": 12.5},
                "causes": ["C_F03"],
                "extent": 1.5,
                "critical": True,
            }
        ],
        measurements=[{"kind": "half_cell", "section": "midspan", "value": -310}] * readings,
        elements=[{"element": 38, "good": 10}],
    )
    client = client_as("inspector")
    assert post(client, client.get(f"/inspections/{report.pk}/edit/"), {}).status_code == 302
    assert Inspection.objects.get().spec == report.spec


def test_the_way_through_submitting_returning_approving_and_correcting(
    client_as, record, make_user
):
    APPROVAL.write(ApprovalPolicy(second_person=True))
    report = record(status="draft")
    author, second, address = client_as("engineer"), client_as("admin"), report.get_absolute_url()
    assert "/approve/" not in author.get(address).text
    assert author.post(f"{address}approve/").status_code == 403
    author.post(f"{address}submit/")
    assert client_as("inspector").get(f"{address}edit/").status_code == 302
    second.post(f"{address}return/", {"reason": "No photos"})
    assert "It was returned: No photos" in author.get(address).text
    assert "Read it again" in second.post(f"{address}approve/", {"version": 1}, follow=True).text
    second.post(f"{address}approve/")
    assert "Say what is being corrected" in author.post(f"{address}revise/", {"reason": ""}).text
    author.post(f"{address}revise/", {"reason": "Wrong date"})
    assert list(Inspection.objects.order_by("pk").values_list("status", "revision")) == [
        ("approved", 1),
        ("draft", 2),
    ]


def test_results_are_removed_by_group(client_as, record):
    cover = {"kind": "cover", "section": "midspan", "value": 30}
    report = record(status="draft", measurements=[cover, cover | {"kind": "carbonation"}, cover])
    client_as("inspector").post(f"/inspections/{report.pk}/remove-results/", cover)
    assert [each.kind for each in Inspection.objects.get().spec.measurements] == ["carbonation"]


def test_good_photos_are_kept_and_bad_ones_named(client_as, record, jpeg):
    report, text = record(status="draft"), io.BytesIO(MARKUP.encode())
    text.name = "notes.jpg"
    client = client_as("inspector")
    page = client.post(f"/inspections/{report.pk}/photos/", {"file": [text, jpeg()]}, follow=True)
    assert "notes.jpg was not added. This is not a JPEG" in page.text
    client.post(f"/photos/{Photo.objects.get().pk}/change/", {"caption": "Pier 2"})
    assert Photo.objects.get().caption == "Pier 2"


def test_pages_keep_text_as_text_and_only_show_to_those_who_may_see_the_bridge(
    client_as, client, record, bridge, engineer, jpeg
):
    finding = RUST | {"location": MARKUP, "notes": MARKUP, "urgency": 0}
    report = record(status="draft", inspector=MARKUP, notes=MARKUP, findings=[finding])
    key = report.spec.findings[0].key
    photo, _ = photos.add_photo(report, jpeg(), engineer, key, MARKUP)
    viewer, outsider = client_as("viewer"), client_as("admin", organisation="Elsewhere")
    pages = [report.get_absolute_url(), Item.objects.get().get_absolute_url()]
    pages.append(f"/bridges/{bridge.pk}/inspections/")
    for address in [*pages, "/defects/critical/", "/inspections/"]:
        text = viewer.get(address).text
        assert "&lt;script&gt;" in text
        assert MARKUP not in text
        assert "script&gt;" not in outsider.get(address).text
    for address in (photo.get_absolute_url(), f"/photos/{photo.pk}/small/"):
        assert viewer.get(address).getvalue().startswith(b"\xff\xd8")
        assert outsider.get(address).status_code == 404
        assert client.get(address).status_code == 302
    assert viewer.post(f"{pages[0]}submit/").status_code == 403


def test_the_front_page_panel_holds_a_critical_finding_until_it_is_closed(
    client_as, record, engineer
):
    record(findings=[RUST | {"critical": True}])
    panel = Template("{% load inspections %}{% critical_findings %}")
    assert "Rust stain" in panel.render(Context({"user": engineer}))
    address = Item.objects.get().get_absolute_url()
    assert client_as("inspector").post(address, {"note": "Done"}).status_code == 403
    client_as("engineer").post(address, {"note": "Patched"})
    assert panel.render(Context({"user": engineer})).strip() == ""
    assert "Patched" in client_as("viewer").get(address).text


def test_n_is_picked_from_the_scale_and_is_no_number(client_as, api_as, record, bridge, new):
    record(ratings={"deck": 7, "substructure": 4})
    client = client_as("engineer")
    page = client.get(new)
    assert "Last time: 4 Poor, on 31 Mar 2024" in page.text
    post(client, page, {"ratings.culvert": "N", "ratings.deck": "8", "#status": "approved"})
    report = Inspection.objects.latest("pk")
    bridge.refresh_from_db()
    assert (report.spec.given_ratings, report.culvert) == ({"deck": 8, "culvert": "N"}, None)
    assert (report.condition_rating, bridge.condition_rating) == (8, 4)
    assert "Last time: N Not applicable" in client.get(new).text
    both = {"bridge": bridge.pk, "date": "2024-04-01", "ratings": {"deck": 3}}
    answer = api_as().post("/api/v1/inspections/", both | {"not_applicable": ["deck"]})
    assert list(answer.data) == ["ratings.deck"]
