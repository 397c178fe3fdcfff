"""One of every kind of record, all of one organisation and all marked with its secret."""

import io

from django.utils import timezone
from PIL import Image

from bms.bridges.models import Bridge
from bms.core.models import Job, Token, User
from bms.exchange.documents.services import save_owner
from bms.exchange.inventory.bulk import changes
from bms.exchange.webhooks.models import Webhook
from inspections.agenda.models import Entry
from inspections.agenda.reminders import create_feed
from inspections.elements.models import ElementSurvey
from inspections.models import Photo
from repair.programmes.models import PlannedTreatment
from tests.inventories import load, nbi
from tests.support import GIRDER, STRIP

OURS = "Ours"
SECRET = "Kjærholm"
# If a page ran this, its console would show an error.
NAME = f"{SECRET} <img src=x onerror=alert(1)>"
_ELEMENTS = (
    "<FHWAELEMENT><FHWAED><STATE>44</STATE><STRUCNUM>10</STRUCNUM><EN>12</EN>"
    "<TOTALQTY>9</TOTALQTY><CS1>9</CS1></FHWAED></FHWAELEMENT>"
)


def named_file(content, name):
    file = io.BytesIO(content)
    file.name = name
    return file


def build_world(api, run_jobs):
    """Through the API of an admin who is limited to `OURS`. Gives each record's id."""

    def post(route, data, **options):
        answer = api.post(f"/api/v1/{route}/", data, **options)
        assert answer.status_code < 300, answer.text
        return answer.json()

    def add_bridge(reference, section, built):
        design = {"built": built, "life": 50, "length": 60, "width": 12}
        data = {"name": NAME, "design": design, "traffic": {"daily_traffic": 5000}}
        data["site"] = {"latitude": 55.1, "longitude": 10.2}
        pk = post("bridges", data | {"reference": reference})["id"]
        return pk, post("sections", section | {"bridge": pk})["id"]

    owner, today = User.objects.get(organisation=OURS), timezone.localdate()
    bridge, section = add_bridge("B1", STRIP | {"thickness": 450}, 1960)
    girder, _ = add_bridge("B2", GIRDER, 2020)
    findings = [
        {"defect": "A_D05", "section": "midspan", "stability": "A", "urgency": 0, "notes": NAME},
        {"defect": "A_C01", "location": NAME, "extent": 4, "stability": "C"},
    ]
    results = [{"kind": "bar_diameter", "section": "midspan", "value": 23.5}]
    report = {"bridge": bridge, "date": "2024-05-01", "ratings": {"deck": 4}, "inspector": NAME}
    approved = post("inspections", report | {"findings": findings, "measurements": results})["id"]
    picture = io.BytesIO()
    Image.new("RGB", (64, 48), "brown").save(picture, "JPEG")
    upload = {"file": named_file(picture.getvalue(), "a.jpg"), "caption": NAME}
    photo = post(f"inspections/{approved}/photos", upload, format="multipart")["id"]
    post(f"inspections/{approved}/approve", {})
    draft = post("inspections", report | {"date": "2025-05-01"})["id"]
    work = post("works", {"bridge": bridge, "technique": "R_C04", "date": "2010-06-01"})["id"]
    inventory = named_file(nbi({"crosses": SECRET}, {"number": ""}), f"{SECRET}.txt")
    imported = post("imports", {"file": inventory}, format="multipart")["id"]
    run_jobs()
    load(_ELEMENTS, "elements.xml", owner)

    row = Bridge.objects.get(pk=bridge)
    plan = row.repair_plans.first()
    option = next(each.key for each in plan.planning.repair_options if each.repairs)
    adoption = post(f"repair-plans/{plan.pk}/adopt", {"option": option, "reason": NAME})["id"]
    scenario = {"name": NAME, "first_year": today.year, "budgets": [1e8]}
    programme = post("programmes", scenario)["id"]
    variables = {"x": {"distribution": "normal", "mean": 3, "std": 1}}
    problem = post("problems", {"variables": variables, "margins": {NAME: "x"}})["id"]
    assessment = row.assessments.first().pk
    for study in ("evidence", "sensitivity"):
        api.get(f"/api/v1/assessments/{assessment}/{study}/")
    run_jobs()
    assert not Job.objects.exclude(status="done").exists()
    feed, feed_address = create_feed(owner, SECRET, "")
    webhook = Webhook.objects.create(url="http://127.0.0.1/never-called", events=[], active=False)
    letter = {"file": named_file(NAME.encode(), "letter.txt"), "title": NAME}
    document = post(f"bridges/{bridge}/documents", letter, format="multipart")["id"]
    assert api.put(f"/api/v1/bridges/{bridge}/photo/", {"photo": photo}).status_code == 200
    for organisation in ("", "Theirs"):
        with Photo.objects.get(pk=photo).image.open("rb") as logo:
            save_owner(organisation, "Roads department", logo)
    refusal = {"id": bridge, "reference": NAME, "reason": NAME}
    bulk_change = Job.objects.create(
        task=f"{changes.__name__}.change_many",
        status="done",
        created_by=owner,
        result={"changed": 0, "unchanged": 0, "refused": 1, "refusals": [refusal]},
    )
    return {
        "document": document,
        "bulk_change": bulk_change.pk,
        "bridge": bridge,
        "girder": girder,
        "inventoried": Bridge.objects.exclude(source="").get().pk,
        "section": section,
        "inspection": approved,
        "draft": draft,
        "photo": photo,
        "item": row.items.first().pk,
        "assessment": assessment,
        "plan": plan.pk,
        "adoption": adoption,
        "planned": row.planned_works.first().pk,
        "work": work,
        "programme": programme,
        "treatment": PlannedTreatment.objects.create(
            bridge=row,
            treatment="replacement",
            name=NAME,
            from_year=today.year,
            year=today.year,
            estimate=1,
            created_by=owner,
        ).pk,
        "problem": problem,
        "job": Job.objects.filter(bridge_id=bridge).first().pk,
        "import": imported,
        "survey": ElementSurvey.objects.get().pk,
        "entry": Entry.objects.filter(bridge=bridge).first().pk,
        "feed": feed.pk,
        "secret": feed_address.rpartition("/")[2].removesuffix(".ics"),
        "token": Token.objects.filter(user=owner).first().pk,
        "user": owner.pk,
        "webhook": webhook.pk,
    }
