import io
import json

import pytest
from django.core.management import CommandError, call_command
from django.utils import timezone
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from bms.bridges.models import Bridge
from bms.core.owner_settings import CURRENCY
from repair.programmes.models import Programme
from tests.forms import inputs_of
from tests.inventories import appraised, load


def scenario(**fields):
    return {
        "name": "=A1",
        "first_year": timezone.localdate().year,
        "years": 20,
        "budgets": [1e6],
    } | fields


def test_through_the_api(api_as, corroding, run_jobs):
    api = api_as()
    made = api.post("/api/v1/programmes/", scenario()).json()
    address = f"/api/v1/programmes/{made['id']}/"
    assert (made["result"], made["job"]["status"]) == (None, "queued")
    assert api.get(f"{address}xlsx/").status_code == 409
    run_jobs()
    (row,) = api.get(address).json()["result"]["bridges"]
    assert row["repair_years"]
    assert row["shortfall"] is None
    book = CalamineWorkbook.from_filelike(io.BytesIO(api.get(f"{address}xlsx/").content))
    assert book.get_sheet_by_name("Summary").to_python()[1] == ["Name", "=A1"]
    assert book.get_sheet_by_name("Bridges").to_python()[1][4] == row["repair_years"][0]

    assert api.patch(address, {"budgets": [5]}, headers={"If-Match": '"9"'}).status_code == 412
    assert "pinned.0.bridge" in api.patch(address, {"pinned": [{"bridge": 999}]}).json()
    api.patch(address, {"budgets": [1e9]})
    api.patch(address, {"budgets": [0]})
    run_jobs()
    assert api.get(address).json()["result"]["bridges"][0]["shortfall"]["money"] > 0


def test_through_the_pages(client_as, corroding, run_jobs):
    client = client_as()
    form = inputs_of(client.get("/programmes/new/"))
    assert (
        "cannot be negative"
        in client.post("/programmes/new/", form | {"name": "A", "budgets": "-1"}).text
    )
    first = client.post(
        "/programmes/new/", form | {"name": "<i>A", "years": 20, "budgets": "1000000"}
    ).url
    second = client.post(f"{first}copy/", inputs_of(client.get(f"{first}copy/"))).url
    client.post(f"{second}run/", {"bridge": corroding.pk})
    run_jobs()
    job = Programme.objects.last().outcome.bridges[0].works[0]
    price = f"{float(f'{job.cost:.3g}'):,.0f}"
    assert f">{price}<" in client.get(f"{first}work/", {"year": job.year}).text
    assert price in client.get(f"/bridges/{corroding.pk}/repair/").text
    assert "Above in the model only" in client.get(first).text  # Its verdict is in doubt.
    assert "1 of 1 bridge cannot be kept above" in client.get(second).text
    ids = Programme.objects.values_list("pk", flat=True)
    compared = client.get("/programmes/", {"compare": list(ids)}).text
    assert "Copy of &lt;i&gt;A" in compared.partition("Side by side")[2]
    assert "<i>" not in compared
    client.post(f"{second}run/", {"bridge": corroding.pk, "pin": ""})
    assert (
        len(Programme.objects.first().spec.pinned),
        Programme.objects.first().spec.excluded,
    ) == (1, ())


def test_it_holds_only_the_bridges_of_its_makers_scope(api_as, bridge, run_jobs):
    limited = api_as(district="North")
    made = limited.post("/api/v1/programmes/", scenario()).json()
    run_jobs()
    failed = limited.get(f"/api/v1/programmes/{made['id']}/").json()["job"]
    assert "No bridge has a repair plan" in failed["error"]
    assert (
        "pinned.0.bridge"
        in limited.post("/api/v1/programmes/", scenario(pinned=[{"bridge": bridge.pk}])).json()
    )


@pytest.fixture
def network(make_bridge):
    unrated = dict.fromkeys(("58", "59", "60"), "N")
    rows = {
        "failing": {"59": "2", "7": "'<b>=ELM'"},
        "deck": {"58": "4", "59": "7", "16": "41353600"},
        "no area": {"59": "4", "AREA": "", "49": "0", "52": "0"},
        "unrated": unrated,
    }
    load(appraised(*({"8": name} | items for name, items in rows.items())))
    make_bridge("example", example=True)
    Bridge.objects.filter(example=True).update(condition_rating=1, deck_area=1e6)
    return {bridge.reference: bridge for bridge in Bridge.objects.all()}


def command(*flags):
    call_command("programme", *flags, stdout=(printed := io.StringIO()))
    return printed.getvalue()


def test_the_command_plans_an_inventory_and_names_what_it_leaves_out(network, tmp_path):
    found = json.loads(command("--budget", "600000", "--years", "4", "--json"))
    assert found["bridges"] == 3
    assert [each["label"].split()[0] for each in found["left_out"]] == ["unrated", "example"]
    assert found["lines"][0]["label"].startswith("failing")
    assert found["years"][0]["spent"] == 300 * 1825
    for year in found["years"]:
        assert year["spent"] <= 600_000
        assert year["good"] + year["fair"] + year["poor"] == pytest.approx(1, abs=1e-5)
    assert "assumed deck area for: no area" in " ".join(found["warnings"])
    files = ("--pdf", str(tmp_path / "a.pdf"), "--xlsx", str(tmp_path / "a.xlsx"))
    assert "With no money, 100% of the deck area" in command(
        "--budget", "0", "--years", "1", *files
    )
    for flags in ("--budget=-1",), ("--budget=nan",), ("--budget=1", "--years=0"):
        with pytest.raises(CommandError, match=flags[-1].partition("=")[0]):
            command(*flags)


def test_the_printable_plan(network, api_as, run_jobs):
    api = api_as()
    made = api.post("/api/v1/programmes/", scenario(years=10, goal=10)).json()
    address = f"/api/v1/programmes/{made['id']}/"
    assert api.get(f"{address}pdf/").status_code == 409
    run_jobs()
    pages = PdfReader(io.BytesIO(api.get(f"{address}pdf/").getvalue())).pages
    front, map_, work = (" ".join(page.extract_text().split()) for page in pages[:3])
    assert "To have at most 10% poor" in front
    assert "North is up" in map_
    assert "<b>=ELM over MILL BROOK (verdict Act) Replacement 548,000 EUR" in work
    book = CalamineWorkbook.from_filelike(io.BytesIO(api.get(f"{address}xlsx/").content))
    assert book.get_sheet_by_name("Work by year").to_python()[1][3:5] == ["Replacement", 547_500]
    assert len(book.get_sheet_by_name("Map").to_python()) == 4


def test_a_year_is_adopted_kept_and_done(network, api_as, client_as, run_jobs):
    api, client, year = api_as(), client_as(), timezone.localdate().year
    made = api.post("/api/v1/programmes/", scenario(budgets=[8e5], compare=False)).json()
    page, address = f"/programmes/{made['id']}/", f"/api/v1/programmes/{made['id']}/"

    def rerun(**changes):
        api.patch(address, changes)
        run_jobs()
        return api.get(address).json()

    run_jobs()
    assert "Nothing was adopted" in client.post(f"{page}adopt/", {"year": year}, follow=True).text
    assert (
        client.post(f"{page}adopt/", {"year": year, "version": made["version"]}).status_code == 302
    )
    assert api.post(f"{address}adopt/", {"year": year}).json() == {
        "adopted": 0,
        "already": 2,
        "skipped": [],
    }
    assert api.post(f"{address}adopt/", {"year": year - 1}).status_code == 400
    assert "2 treatments by" in client.get("/planned-work/").text
    assert "does not fit the budgets" in rerun(budgets=[0])["job"]["error"]
    assert api.put("/api/v1/settings/treatments/", {"treatments": []}).status_code == 400

    failing, deck = api.get("/api/v1/planned-treatments/").json()["results"]
    done = api.post(
        f"/api/v1/planned-treatments/{failing['id']}/done/", {"date": timezone.localdate()}
    )
    assert done.json()["status"] == "done"
    for status in 200, 409:
        assert api.post(f"/api/v1/planned-treatments/{deck['id']}/withdraw/").status_code == status
    result = rerun(budgets=[0])["result"]
    assert result["years"][0]["condition"]["by_area"]["good"] == pytest.approx(300 / 800)
    assert network["failing"].works.get().spec.technique == "replacement"
    assert client.get(f"/bridges/{network['failing'].pk}/repair/").status_code == 200


def test_a_year_adopts_a_modelled_bridges_plan(api_as, corroding, run_jobs):
    api = api_as()
    address = f"/api/v1/programmes/{api.post('/api/v1/programmes/', scenario()).json()['id']}/"
    run_jobs()
    (line,) = api.get(address).json()["result"]["bridges"]
    answers = [api.post(f"{address}adopt/", {"year": line["repair_years"][0]}).json() for _ in "12"]
    assert [(each["adopted"], each["already"]) for each in answers] == [(1, 0), (0, 1)]
    assert corroding.adoptions.get().option == line["option"]


def test_the_owners_prices_are_used(network, client_as):
    client = client_as()
    form = inputs_of(client.get("/treatments/")) | {"treatments.5.price": "1500"}
    assert client.post("/treatments/", form).status_code == 302
    line = json.loads(command("--budget", "1e6", "--years", "1", "--json"))["lines"][0]
    assert (line["spending"], line["rests_on"].split("; ")[-1]) == (300 * 1500, "your price")


def test_a_first_plan_suggests_a_budget_and_only_an_admin_chooses_the_currency(client_as):
    assert "No bridge has a condition rating" in client_as().get("/programmes/start/").text
    load(appraised({"8": "A", "59": 4}, {"8": "B"}, {"8": "C"}))
    engineer, admin = client_as(), client_as("admin")
    page = engineer.get("/programmes/start/")
    assert "Of 3 rated bridges, 1 was poor when last inspected: 33%" in page.text
    form = inputs_of(page)
    assert form["budget"] == ["16,000"]  # A hundredth of 3 × 300 m² × 1,825.
    assert "outside the range" in engineer.post("/programmes/start/", form | {"budget": -1}).text
    assert "is past" in engineer.post("/programmes/start/", form | {"first_year": 2001}).text
    engineer.post("/programmes/start/", form | {"currency": "GBP"})
    assert (Programme.objects.get().spec.budgets, CURRENCY.read().code) == ((16_000,), "EUR")

    admin.post("/programmes/start/", inputs_of(admin.get("/programmes/start/")))
    assert (str(Programme.objects.first()), CURRENCY.read().code) == ("Ten-year plan 2", "USD")
    assert "currency" not in inputs_of(admin.get("/programmes/start/"))
