import pytest
import yaml
from django.urls import reverse

from tests.support import ROOT


@pytest.mark.parametrize("number", [str(2**63), "-1e30"])
def test_no_list_fails_on_a_number_too_large_to_store(api_as, client_as, number):
    api = api_as("admin")
    paths = yaml.safe_load((ROOT / "docs" / "openapi.yaml").read_text("utf-8"))["paths"]
    numeric = [
        (path, parameter["name"])
        for path, methods in paths.items()
        for parameter in methods.get("get", {}).get("parameters", ())
        if "{" not in path and parameter["schema"].get("type") in ("integer", "number")
    ]
    assert len(numeric) > 15
    for path, name in numeric:
        assert api.get(path, {name: number}).status_code in (200, 400, 404), (path, name)
    assert "bridge" in api.get("/api/v1/inspections/", {"bridge": number}).json()
    for page in ("agenda:list", "repair:maintenance"):
        assert client_as().get(reverse(page), {"bridge": number}).status_code == 200
