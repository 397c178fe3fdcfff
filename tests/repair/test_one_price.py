"""A job has the same price wherever it is shown, and a plan reassures only with its verdict."""

import re

from django.utils.html import strip_tags
from pytest import approx

from inspections.knowledge.shipped import shipped_catalogue
from repair.headline import headline_of
from repair.models import PlannedWork
from repair.planning.prices import NO_REPAIR, shipped_prices

# The example's 180 m² of encasing, at 7 hours of 55 and 320 of materials a m². That takes
# 10 + 180 / 9 days with one lane closed, at three times 150 a day, and 100 km of travel at 12.
PRICE = 180 * (7 * 55 + 320) + 30 * 3 * 150 + 100 * 12
SHOWN = "142,000"


def test_every_page_shows_the_price_that_the_owner_pays(api_as, client_as, corroding, run_jobs):
    def text(address):
        return " ".join(strip_tags(client.get(address).text).split())

    api, client, plan = api_as(), client_as(), corroding.repair_plans.get()
    own, best = corroding.get_absolute_url(), plan.planning.recommended
    tab, adopt = f"{own}repair/", f"{plan.get_absolute_url()}adopt/"
    assert best.price == approx(PRICE)
    for address in (own, tab, plan.get_absolute_url()):
        assert f"Price {SHOWN} EUR" in text(address), address
    assert f"{SHOWN} EUR (recommended)" in text(adopt)
    assert not re.search(r"\d{3},\d{2}[1-9],\d{3}", text(tab)), "More figures than they are worth"

    api.post(f"/api/v1/repair-plans/{plan.pk}/adopt/", {"option": best.key})
    for address in ("/", own, tab, "/planned-work/?sort=-price"):
        assert f"{SHOWN} EUR" in text(address), address

    scenario = {"name": "Ten years", "first_year": best.first_repair_year, "budgets": [1e6]}
    programme = api.post("/api/v1/programmes/", scenario).json()["id"]
    run_jobs()
    assert re.search(f"{best.name}.* {SHOWN}(?![0-9,])", text(f"/programmes/{programme}/work/"))

    api.patch(f"/api/v1/repair-techniques/{best.technique}/", {"materials": 420})
    client.post("/prices/replan/")
    run_jobs()
    assert f"{SHOWN} EUR What you pay, as adopted. The latest plan prices it at 160,000" in text(
        tab
    )
    assert "805 EUR a m²" in text("/prices/")
    assert "805 EUR a m²" in text(f"/knowledge/entries/{best.technique}/")

    shared = PlannedWork.objects.get()
    shared.pk, shared.name, shared.estimate = None, "Sealing", 8400
    shared.save()
    assert "Price 150,000 EUR" in text(own)
    for address in ("/", tab, "/planned-work/"):
        assert "one job of 150,000 EUR" in text(address), address

    idle = plan.planning.repair_plan.model_copy(update={"recommended": NO_REPAIR, "warnings": []})
    idle = plan.planning.model_copy(update={"repair_plan": idle})
    tones = {status: headline_of(idle, status).tone for status in ("ok", "unconfirmed", "act")}
    assert tones == {"ok": "good", "unconfirmed": "warn", "act": "bad"}


def test_a_technique_is_shipped_with_one_unit_price():
    prices, known = shipped_prices(), shipped_catalogue().techniques
    for each in prices.techniques:
        entry = known[each.code]
        assert (entry.unit, entry.unit_price) == (each.unit, each.unit_price(prices.rates))
