"""The Markdown files in `docs`, read as pages. Imports no models."""

import posixpath
import re
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from urllib.parse import urlsplit

from django.conf import settings
from django.urls import reverse
from markdown_it import MarkdownIt
from markdown_it.token import Token

PICTURES = (".png", ".jpg", ".webp", ".svg")

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")
# Wide tables and code scroll sideways, which a keyboard must be able to do too.
_SCROLLING = {
    "<table>": '<div class="scroll" tabindex="0"><table>',
    "</table>": "</table></div>",
    "<pre>": '<pre tabindex="0">',
}


@dataclass
class Passage:
    """A heading and what stands under it."""

    heading: str
    anchor: str
    level: int
    text: str = ""


@dataclass
class Page:
    name: str
    html: str = ""
    passages: list[Passage] = field(default_factory=list)

    @property
    def title(self) -> str:
        return self.passages[0].heading

    @property
    def address(self) -> str:
        return reverse("manual:page", args=[self.name])


def folder() -> Path:
    return settings.ASSETS_DIR / "docs"


@cache
def files() -> frozenset[str]:
    """All that may be served, so that no address reaches another file."""
    found = (path for path in folder().rglob("*") if path.suffix in (".md", *PICTURES))
    return frozenset(path.relative_to(folder()).as_posix() for path in found)


def names() -> list[str]:
    return sorted(name.removesuffix(".md") for name in files() if name.endswith(".md"))


@cache
def page_named(name: str) -> Page:
    page = Page(name)
    tokens = _MARKDOWN.parse((folder() / f"{name}.md").read_text("utf-8"))
    for before, token in zip([tokens[0], *tokens], tokens, strict=False):
        if token.type != "inline":
            continue
        parts = token.children or []
        words = "".join(" " if part.type == "softbreak" else part.content for part in parts)
        if before.type == "heading_open":
            page.passages.append(Passage(words, _anchor(words), int(before.tag[1])))
            before.attrSet("id", page.passages[-1].anchor)
        else:
            page.passages[-1].text += f"{words} "
        for part in parts:
            _redirect(part, name)
    page.html = _MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {})
    for plain, scrolling in _SCROLLING.items():
        page.html = page.html.replace(plain, scrolling)
    return page


def _anchor(heading: str) -> str:
    """As GitHub makes it, so that one link serves in both places."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def _redirect(token: Token, page: str) -> None:
    """Point a link or a picture at this site's copy."""
    attribute = {"link_open": "href", "image": "src"}.get(token.type)
    if not attribute:
        return
    target = urlsplit(str(token.attrs[attribute]))
    if target.scheme or not target.path:
        return
    file = posixpath.normpath(posixpath.join(posixpath.dirname(page), target.path))
    if file == "openapi.yaml":
        address = reverse("api_docs")
    else:
        address = reverse("manual:page", args=[file.removesuffix(".md")])
    token.attrSet(attribute, f"{address}#{target.fragment}" if target.fragment else address)
