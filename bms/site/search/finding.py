"""What a few words find in the menu and in the manual."""

import re
from typing import NamedTuple

from bms.core.models import User
from bms.site.manual import pages
from bms.site.navigation import Link, links_for

_EXCERPT = 220
_GLOSSARY = "glossary"


class Help(NamedTuple):
    page: str
    heading: str
    address: str
    excerpt: str


def _patterns(text: str) -> list[re.Pattern[str]]:
    """Each matches the start of a word, so that "inspect" finds "inspection"."""
    return [re.compile(rf"\b{word}", re.IGNORECASE) for word in re.findall(r"\w+", text)[:8]]


def links_matching(text: str, user: User) -> list[Link]:
    words = _patterns(text)
    return [link for link in links_for(user) if words and all(w.search(link.label) for w in words)]


def help_matching(text: str) -> list[Help]:
    """Passages with every word. Headings count most, and the user's pages before the methods."""
    words = _patterns(text)
    found = []
    for page in map(pages.page_named, pages.names() if words else ()):
        for passage in page.passages:
            if all(word.search(f"{passage.heading} {passage.text}") for word in words):
                in_heading = sum(bool(word.search(passage.heading)) for word in words)
                in_text = sum(len(word.findall(passage.text)) for word in words)
                order = -in_heading, page.name != _GLOSSARY, "/" in page.name, -in_text
                address = f"{page.address}#{passage.anchor}"
                excerpt = _around(words[0], passage.text.strip())
                found.append((order, Help(page.title, passage.heading, address, excerpt)))
    return [each for _, each in sorted(found)]


def _around(word: re.Pattern[str], text: str) -> str:
    """From the start of the first sentence that has the word."""
    place = word.search(text)
    stop = text.rfind(". ", 0, place.start()) if place and len(text) > _EXCERPT else -1
    rest = text[stop + 1 :].lstrip()
    return rest if len(rest) <= _EXCERPT else rest[:_EXCERPT].rpartition(" ")[0] + " …"
