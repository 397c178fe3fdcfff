"""The manual inside the site, the search over everything, and `bms --help`."""

import re
from urllib.parse import urlsplit

import pytest
from django.core.management import get_commands
from django.urls import get_resolver, reverse
from scipy.stats import norm

from bms.site.manual import pages
from bms.site.manual.topics import TOPICS
from bms.site.usage import usage
from tests.support import ROOT


def leads_somewhere(name, anchor=""):
    if name in pages.files() and name.endswith(pages.PICTURES):
        return True
    anchors = name in pages.names() and [each.anchor for each in pages.page_named(name).passages]
    return bool(anchors) and anchor in ("", *anchors)


def test_every_link_to_the_manual_leads_somewhere_and_every_page_is_in_the_contents():
    links = [(topic, "") for topic in TOPICS.values()]
    for name in pages.names():
        for address in re.findall(
            r'(?:href|src)="(/help/[^"]*|#[^"]*)"', pages.page_named(name).html
        ):
            target = urlsplit(address)
            links.append((target.path.removeprefix("/help/") or name, target.fragment))
    for template in (ROOT / "templates").rglob("*.html"):
        links += re.findall(r'help_link "([^"#]+)#?([^"]*)"', template.read_text("utf-8"))
    assert len(links) > 100
    assert [link for link in links if not leads_somewhere(*link)] == []
    contents = pages.page_named("README").html
    assert [name for name in pages.names() if f'/help/{name}"' not in contents] == ["README"]


def test_every_topic_names_a_route():
    for name in TOPICS.keys() - get_resolver().namespace_dict.keys():
        assert reverse(name, args=[1] if name in ("bridge", "bridges:data") else [])


def test_the_glossarys_chances_are_those_of_the_normal_distribution():
    rows = re.findall(
        r"\| ([\d.]+) \| 1 in ([\d,]+) \|", (ROOT / "docs/glossary.md").read_text("utf-8")
    )
    assert len(rows) == 5
    for index, odds in rows:
        assert int(odds.replace(",", "")) == pytest.approx(1 / norm.sf(float(index)), rel=0.01)


def test_help_opens_at_the_page_that_one_is_on_and_serves_only_the_manual(client_as):
    client = client_as("viewer")
    assert 'href="/help/programmes"' in client.get("/programmes/").text
    picture = client.get("/help/validation/experiments.svg")
    assert picture["Content-Type"] == "image/svg+xml"
    assert b"<svg" in b"".join(picture.streaming_content)
    for name in ("../README", "openapi.yaml", "verdict.md", "../static/icon.svg", "models"):
        assert client.get(f"/help/{name}").status_code == 404


def test_one_search_finds_bridges_defects_pages_and_help(client_as, make_bridge):
    make_bridge("112", name="Mill <b>Lane", site={"organisation": "North"})
    make_bridge("12", name="Ford", site={"organisation": "North"})
    make_bridge("13", name="Mill Race", site={"organisation": "South"})
    client = client_as("viewer", organisation="North")

    def found(words):
        return client.get("/search/", {"q": words})

    assert [each.reference for each in found("mill").context["bridges"]] == ["112"]
    assert [each.reference for each in found("12").context["bridges"]] == ["12", "112"]
    assert "Mill &lt;b&gt;Lane" in found("mill").text
    assert found("stirrups").context["entries"]
    assert found("soffit").context["passages"][0].address == "/help/glossary#soffit"
    assert [link.label for link in found("scour").context["links"]] == ["Scour and floods"]
    assert found("webhooks").context["links"] == []  # They are the admin's.
    for words in ("", "((*", '"><script>', "qzx" * 500):
        page = found(words)
        assert page.status_code == 200
        assert "><script>" not in page.text


def test_the_commands_help_has_ours_first_and_loses_none():
    ours, _, djangos = usage().partition("Django's own")
    described = set(re.findall(r"^  (\w+) +\w", ours, re.MULTILINE))
    assert {"serve", "assess", "backup", "import_inventory"} <= described
    assert "sqlflush" not in ours
    assert described | set(re.findall(r"\w+", djangos)) >= set(get_commands())
