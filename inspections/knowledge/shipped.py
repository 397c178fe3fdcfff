"""The knowledge base that comes with the program. Needs no Django and no database."""

import hashlib
from functools import cache
from importlib.resources import files

from inspections.knowledge.catalogue import Catalogue
from inspections.knowledge.drafts import apply_drafts
from inspections.knowledge.entries import KINDS
from inspections.knowledge.yaml_file import read_yaml


def _files() -> list[bytes]:
    folder = files("inspections.knowledge") / "data"
    return [(folder / f"{kind}.yaml").read_bytes() for kind in KINDS]


@cache
def shipped_catalogue() -> Catalogue:
    return apply_drafts(Catalogue.of([]), [draft for raw in _files() for draft in read_yaml(raw)])


@cache
def shipped_digest() -> str:
    """Tells whether the files have changed, without parsing them."""
    return hashlib.sha256(b"".join(_files())).hexdigest()
