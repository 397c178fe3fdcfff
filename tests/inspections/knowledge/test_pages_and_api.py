import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from inspections.knowledge import services
from inspections.knowledge.models import Cause, DefectType, Technique
from inspections.knowledge.shipped import shipped_catalogue
from tests.forms import inputs_of
from tests.support import sign_in

STAIN = "/api/v1/defect-types/A_C01/"
NEW_PRICE = b"format: bms-knowledge\nversion: 1\ntechniques: [{code: R_C01, unit_price: 19.5}]"


def upload(content, name="ours.yaml"):
    return SimpleUploadedFile(name, content)


@pytest.mark.parametrize(
    ("address", "words"),
    [
        ("", "Rust stain"),
        ("?kind=techniques&search=SILANE+pores", "Surface sealing"),
        ("entries/A_C01/", "Phenolphthalein"),
        ("entries/C_F03/", "Defects that it causes"),
        ("entries/M_K01/", "Natural carbon dioxide"),
        ("entries/R_D01/", "425\u00a0EUR a m²"),
        ("matrices/?group=F&against=methods", "Leaking joint"),
        ("diagnose/?defect=A_C09&defect=A_C03&defect=", "Alkali-aggregate reaction"),
        ("diagnose/?defect=A_I13&defect=A_B01", "no cause in common"),
        ("diagnose/?defect=nonsense", "left out: nonsense"),
    ],
)
def test_a_viewer_reads_each_page_and_is_told_of_its_origin(client_as, address, words):
    text = client_as("viewer").get(f"/knowledge/{address}").text
    assert words in text and "model-labelled reconstruction" in text
    assert "/edit/" not in text


@pytest.mark.parametrize("who", [{"role": "inspector"}, {"organisation": "North"}])
def test_only_an_engineer_who_sees_every_bridge_changes_anything(client_as, api_as, who):
    client, api = client_as(**who), api_as(**who)
    for address in ("A_C01/edit", "A_C01/delete", "A_C01/restore"):
        assert client.post(f"/knowledge/entries/{address}/").status_code == 403
    assert client.post("/knowledge/new/causes/").status_code == 403
    assert client.post("/knowledge/import/").status_code == 403
    answers = [
        api.patch(STAIN, {"name": "x"}),
        api.delete(STAIN),
        api.post(f"{STAIN}restore/"),
        api.post("/api/v1/knowledge/causes/", {"code": "C_A50", "name": "x"}),
        api.post("/api/v1/knowledge/import/", {"file": upload(NEW_PRICE)}, format="multipart"),
    ]
    assert [answer.status_code for answer in answers] == [403] * 5
    assert services.current_catalogue() == shipped_catalogue()


def test_a_stale_form_keeps_what_was_typed_and_saves_nothing(client_as):
    client, address = client_as(), "/knowledge/entries/A_C01/edit/"
    assert client.post(address, {"#version": 1, "name": "First"}).status_code == 302
    answer = client.post(address, {"#version": 1, "name": "Second", "C_D01": "high"})
    assert "Someone else has changed" in answer.text
    assert 'name="C_D01" value="high" checked' in answer.text
    assert DefectType.objects.get(pk="A_C01").name == "First"


def test_a_new_entry_needs_a_free_code_and_its_text_stays_text(client_as, engineer):
    client, address = client_as(), "/knowledge/new/causes/"
    services.delete_entry("C_D05", engineer)
    for code, message in [("C_F03", "is already"), ("C_D05", "old reports"), ("X", "such as C_")]:
        assert message in client.post(address, {"code": code, "name": "x"}).text
    sent = {"code": "C_F50", "name": "<b>Guano</b>", "M_A01": "high"}
    assert "&lt;b&gt;Guano" in client.post(address, sent, follow=True).text
    assert Cause.objects.get(pk="C_F50").methods == {"M_A01": "high"}


def test_a_deleted_entry_still_has_a_page_and_can_be_restored(client_as):
    client, address = client_as(), "/knowledge/entries/A_C01/"
    client.post(f"{address}delete/")
    gone = client.get(address)
    assert gone.status_code == 410 and "Rust stain" in gone.text
    assert "Latest changes" in client.post(f"{address}restore/", follow=True).text
    assert services.current_catalogue() == shipped_catalogue()
    assert client.get("/knowledge/entries/A_C99/").status_code == 404


def test_an_import_saves_only_what_was_previewed(client_as):
    client, address = client_as(), "/knowledge/import/"
    preview = client.post(address, {"file": upload(NEW_PRICE), "save": "False"})
    assert "unit_price: 15.0 → 19.5" in preview.text
    confirmed = inputs_of(preview) | {"save": "False"}
    assert "would change" in client.post(address, confirmed | {"delete_others": "on"}).text
    assert services.current_catalogue() == shipped_catalogue()
    assert client.post(address, confirmed).status_code == 302
    cleaning = Technique.objects.get(pk="R_C01")
    assert (cleaning.unit_price, cleaning.price_is_placeholder) == (19.5, False)


def test_a_file_with_one_fault_changes_nothing(client_as):
    faulty = NEW_PRICE + b"\ncauses: [{code: C_A50}]"
    answer = client_as().post("/knowledge/import/", {"file": upload(faulty)})
    assert "Cause C_A50, name: This value is required." in answer.text
    assert services.current_catalogue() == shipped_catalogue()


def test_the_api_gives_a_defect_with_all_its_advice(api_as):
    stain = api_as("viewer").get(STAIN).json()
    assert (stain["name"], stain["origin"], stain["own_measure"]) == ("Rust stain", "shipped", 75)
    assert stain["correlated"]["methods"]["high"][1] == {"code": "M_K01", "name": "Phenolphthalein"}
    assert stain["associated_defects"][0] == {
        "code": "A_D04",
        "name": "Corroded bar",
        "measure": 55,
    }
    assert stain["techniques"]["R_D01"] == stain["causes"]["C_F03"] == "high"


def test_a_list_takes_the_same_few_queries_at_any_length(api_as, django_assert_max_num_queries):
    api = api_as("viewer")
    with django_assert_max_num_queries(9):
        assert len(api.get("/api/v1/defect-types/").json()["results"]) == 100
    assert api.get("/api/v1/knowledge/methods/?search=phenolphthalein").json()["count"] == 1


def test_the_api_edits_cells_and_guards_against_lost_updates(api_as):
    api = api_as()
    assert api.put(STAIN, api.get(STAIN).json()).json()["version"] == 1
    answer = api.patch(STAIN, {"causes": {"C_A14": "none", "C_D01": "low"}}).json()
    assert [answer["causes"].get(c) for c in ("C_A14", "C_D01", "C_F03")] == [None, "low", "high"]
    assert answer["origin"] == "edited"
    assert api.patch(STAIN, {"name": "x"}, headers={"If-Match": '"1"'}).status_code == 412
    assert api.patch(STAIN, {"causes": {"C_A99": "low"}}).json() == {
        "causes": ["C_A99 is not among the causes."]
    }
    assert "cannot change" in api.patch(STAIN, {"code": "A_C50"}).json()["code"][0]
    assert api.post(f"{STAIN}restore/").json()["origin"] == "shipped"
    assert api.post("/api/v1/defect-types/C_F03/restore/").status_code == 404


def test_the_api_diagnoses(api_as):
    api, address = api_as("viewer"), "/api/v1/knowledge/diagnosis/"
    answer = api.get(address, {"defect": ["A_C09", "A_C03"]}).json()
    assert (answer["causes"][0]["code"], answer["tests"][0]["code"]) == ("C_F06", "M_K06")
    assert api.get(address, {"defect": "C_F03"}).json() == {
        "defect": ["There is no defect 'C_F03'."]
    }
    assert api.get(address).status_code == 400


@pytest.mark.parametrize("file_type", ["yaml", "xlsx"])
def test_an_export_undoes_later_changes(api_as, file_type):
    api = api_as()
    exported = api.get("/api/v1/knowledge/export/", {"type": file_type}).content
    api.delete("/api/v1/knowledge/methods/M_C04/")
    api.post("/api/v1/knowledge/causes/", {"code": "C_A50", "name": "x"})
    api.patch("/api/v1/knowledge/techniques/R_C01/", {"unit_price": 1})
    sent = {"file": upload(exported), "delete_others": True}
    changes = api.post("/api/v1/knowledge/import/", sent, format="multipart").json()["changes"]
    assert {("C_A50", "deleted"), ("M_C04", "added")} < {(c["code"], c["action"]) for c in changes}
    assert services.current_catalogue() == shipped_catalogue()


def test_editing_and_diagnosing_in_a_browser(page, live_server, engineer):
    sign_in(page, live_server.url, engineer.username)
    page.goto(f"{live_server.url}/knowledge/entries/A_C01/edit/")
    page.get_by_text("Natural accidents").click()
    page.get_by_role("radiogroup", name="Flood", exact=True).get_by_label("Low").check()
    page.get_by_role("button", name="Save").click()
    page.get_by_label("Delamination or spalling").check()
    page.get_by_role("button", name="Find their common causes").click()
    page.get_by_text("The test that best tells the causes apart").wait_for()
    before = shipped_catalogue().defects["A_C01"]
    assert DefectType.objects.get(pk="A_C01").spec == before.model_copy(
        update={"causes": before.causes | {"C_C02": "low"}}
    )


@pytest.mark.parametrize(
    ("code", "coverage", "words"),
    [("A_C07", "covered", "model covers it"), ("A_A07", "not_covered", "does not cover it")],
)
def test_a_defect_says_whether_the_model_covers_it(api_as, client_as, code, coverage, words):
    assert api_as().get(f"/api/v1/defect-types/{code}/").json()["coverage"] == coverage
    assert words in client_as().get(f"/knowledge/entries/{code}/").text
