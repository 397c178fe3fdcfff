import datetime
import io
import json

import jsonschema
import pytest

from bms.bridges.models import Bridge
from bms.exchange.assessing import assess_file
from bms.exchange.bridge_file import BridgeFileError, json_schema, parse_bridge_file
from reliability.record import BridgeRecord
from tests.support import ROOT, STRIP, run_bms
from tests.world import named_file

EXAMPLES = sorted((ROOT / "examples").glob("*.json"))
CORRODING = ROOT / "examples" / "corroding-slab.json"
FILE = {"format": "bms-bridge", "version": 1, "sections": [STRIP]}
FILE["bridge"] = {"reference": "1", "design": {"built": 1990}}


def parsed(data):
    return parse_bridge_file(io.BytesIO(json.dumps(data).encode()))


def test_the_command_assesses_and_plans_and_stores_nothing(tmp_path):
    done = run_bms(tmp_path / "data", "assess", CORRODING, "--json", "--on", "2026-12-01")
    result = json.loads(done.stdout)
    assert result["ages"] == list(range(101))
    assert result["beta"]["updated"][58] < result["beta"]["prior"][58]
    assert result["decision"]["structural_assessment"] is True
    assert result["service_life"]["critical_crack"].keys() >= {"p05", "p50", "p95"}
    best, options = result["repair_options"][0], result["repair_options"]
    (none,) = (each for each in options if each["technique"] == "none")
    assert (best["feasible"], none["feasible"]) == (True, False)
    assert best["net_benefit"] > none["net_benefit"]
    assert not (tmp_path / "data").exists()


def test_the_command_in_words(tmp_path):
    text = run_bms(tmp_path, "assess", CORRODING, "--on", "2026-12-01").stdout
    assert all(words in text for words in ("Verdict: ", "investigation is needed", "Best plan"))
    missing = run_bms(tmp_path, "assess", tmp_path / "none.json")
    assert (missing.returncode, missing.stdout) == (1, "")
    assert "none.json: No such file" in missing.stderr


def with_layer(**values):
    return {"sections": [STRIP | {"layers": [STRIP["layers"][0] | values]}]}


@pytest.mark.parametrize(
    ("change", "place"),
    [
        ({"format": "other"}, "format: This is not a bridge file"),
        ({"version": 2}, "version: The file is newer"),
        (with_layer(spacing=20), "sections.0.layers.0.spacing: "),
        (with_layer(diameter=0.025), "sections.0.layers.0.diameter: .*unit"),
        (
            {
                "sections": [
                    STRIP | {"thickness": 150, "layers": [STRIP["layers"][0] | {"cover": 140}]}
                ]
            },
            "cover: ",
        ),
        ({"sections": [STRIP, STRIP]}, "sections.1.name: "),
        ({"inspections": [{"date": "1980-01-01"}]}, "inspections.0.date: "),
        ({"works": [{"technique": "GLUE", "date": "2000-01-01"}]}, "works.0.technique: "),
        ({"colour": "red"}, "colour: There is no such field"),
    ],
    ids=range(9),
)
def test_a_bad_file_is_refused_at_its_place(change, place):
    with pytest.raises(BridgeFileError, match=place):
        parsed(FILE | change)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_fits_the_schema_and_says_what_is_invented(path):
    data = json.loads(path.read_text(encoding="utf-8"))
    jsonschema.validate(data, json_schema())
    assert data["bridge"]["example"]
    assert all(each["example"] for each in data.get("inspections", []))
    marks = [field for each in data["bridge"].pop("provenance") for field in each["fields"]]
    groups = [f"bridge.{key}" for key, value in data["bridge"].items() if isinstance(value, dict)]
    for group in (*groups, "sections"):
        assert any(mark.startswith(group) or group.startswith(mark) for mark in marks), group


def test_an_assessments_own_file_repeats_it_and_loads_again(corroding, client_as, api_as):
    stored, client = corroding.assessments.get(), client_as()
    data = client.get(f"/bridges/{corroding.pk}/reliability/{stored.pk}/file/").json()
    assert assess_file(parsed(data))[0].beta == stored.computed.beta
    loaded = client.post(
        "/bridges/load/", {"file": named_file(json.dumps(data).encode(), "b.json")}
    )
    assert "Another bridge of this organisation has this number" in loaded.text
    data["bridge"]["reference"] = "copy"
    copy = api_as().post("/api/v1/bridge-files/", data).json()["id"]
    exported = client.get(f"/bridges/{copy}/file/").json()
    assert parsed(exported).record == parsed(data).record


def test_a_file_that_fails_half_way_stores_nothing(api_as):
    tomorrow = str(datetime.date.today() + datetime.timedelta(2))
    answer = api_as().post(
        "/api/v1/bridge-files/", FILE | {"works": [{"technique": "R_D02", "date": tomorrow}]}
    )
    assert "future" in answer.json()["works.0.date"][0]
    assert not Bridge.objects.exists()


def test_an_export_keeps_assumed_strengths_assumed():
    record = BridgeRecord(bridge={"reference": "B", "design": {"built": 1920}})
    exported = record.public_json()
    assert exported["bridge"]["strength"]["steel"] == 230
    jsonschema.validate({"format": "bms-bridge", "version": 1, **exported}, json_schema())
    assert BridgeRecord.model_validate(exported) == record
