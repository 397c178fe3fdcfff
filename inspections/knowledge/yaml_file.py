"""The knowledge base as YAML: the form in which it ships, and one of its exports."""

import textwrap
from collections.abc import Iterable
from typing import Any

import yaml

from inspections.knowledge.catalogue import NOTICE
from inspections.knowledge.drafts import CatalogueFileError, Draft
from inspections.knowledge.entries import KINDS, Entry

_HEADER = {"format": "bms-knowledge", "version": 1}
_DEEPEST = 6
# A base loader leaves every value as text, so that a name such as "No" or "1.10" stays itself.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def write_yaml(entries: Iterable[Entry]) -> str:
    content: dict[str, Any] = dict(_HEADER)
    for entry in entries:
        fields = entry.model_dump()
        for kind in entry.links:
            fields[kind] = {"high": entry.linked(kind, "high"), "low": entry.linked(kind, "low")}
        content.setdefault(entry.kind, []).append(fields)
    comment = textwrap.fill(NOTICE, 100, initial_indent="# ", subsequent_indent="# ")
    body = yaml.dump(content, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=90)
    return f"{comment}\n{body}"


class _Dumper(yaml.SafeDumper):
    def represent_list(self, data: Any) -> yaml.SequenceNode:
        codes = all(isinstance(item, str) for item in data)
        return self.represent_sequence("tag:yaml.org,2002:seq", data, flow_style=codes)


_Dumper.add_representer(list, _Dumper.represent_list)


def read_yaml(raw: bytes) -> list[Draft]:
    content = _load(raw)
    if not isinstance(content, dict) or content.get("format") != _HEADER["format"]:
        raise CatalogueFileError(
            "This is not a knowledge base: the line 'format: bms-knowledge' is missing. "
            "Export one to see the layout."
        )
    if content.get("version") != str(_HEADER["version"]):
        raise CatalogueFileError("This program reads files with the line 'version: 1'.")
    drafts = []
    for kind, items in content.items():
        if kind in _HEADER:
            continue
        if kind not in KINDS:
            raise CatalogueFileError(f"{kind[:40]!r} is not one of {', '.join(KINDS)}.")
        if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
            raise CatalogueFileError(f"'{kind}' must be a list of entries with named fields.")
        for number, fields in enumerate(items, 1):
            place = f"{KINDS[kind].noun.capitalize()} {str(fields.get('code') or number)[:40]}"
            rows = {
                link: _links(fields[link], f"{place}, {link}")
                for link in KINDS[kind].links
                if link in fields
            }
            drafts.append(Draft(kind, place, fields | rows))
    return drafts


def _links(row: Any, place: str) -> dict[str, str]:
    row = row or {}
    if not isinstance(row, dict) or not row.keys() <= {"high", "low"}:
        raise CatalogueFileError(f"{place}: give the codes in two lists, 'high' and 'low'.")
    links: dict[str, str] = {}
    for strength, codes in row.items():
        if not isinstance(codes or [], list) or not all(isinstance(code, str) for code in codes):
            raise CatalogueFileError(f"{place}: '{strength}' must be a list, such as [C_F03].")
        for code in codes:
            if links.setdefault(code.strip(), strength) != strength:
                raise CatalogueFileError(f"{place}: {code[:40]} is both high and low.")
    return links


def _load(raw: bytes) -> Any:
    try:
        _check_structure(raw)
        return yaml.load(raw, _LOADER)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise CatalogueFileError(f"Line {line} is not valid YAML: {error.problem}.") from error
    except yaml.YAMLError as error:
        raise CatalogueFileError("The file is not UTF-8 text. Save it as UTF-8.") from error


def _check_structure(raw: bytes) -> None:
    """Refuse what a loader would lose silently, or spend unbounded time or memory on."""
    # For each open collection: the keys of a mapping, and how many items it has had.
    keys: list[set[str] | None] = []
    counts: list[int] = []
    for event in yaml.parse(raw, _LOADER):
        line = f"Line {event.start_mark.line + 1 if event.start_mark else 1}"
        if isinstance(event, yaml.AliasEvent):
            raise CatalogueFileError(f"{line}: write the value out in place of the * reference.")
        if isinstance(event, yaml.NodeEvent) and keys:
            seen = keys[-1]
            if seen is not None and counts[-1] % 2 == 0 and isinstance(event, yaml.ScalarEvent):
                if event.value in seen:
                    raise CatalogueFileError(f"{line}: {event.value[:40]!r} stands twice.")
                seen.add(event.value)
            counts[-1] += 1
        if isinstance(event, yaml.CollectionStartEvent):
            keys.append(set() if isinstance(event, yaml.MappingStartEvent) else None)
            counts.append(0)
            if len(keys) > _DEEPEST:
                raise CatalogueFileError(f"{line} is nested more deeply than any entry is.")
        elif isinstance(event, yaml.CollectionEndEvent):
            del keys[-1], counts[-1]
