"""Names for downloads that are safe in a header and on the reader's disk."""

import re
import unicodedata

from bms.exchange.documents.formats import FORMATS

_JOINERS = "\u200c\u200d"  # Persian and the Indian scripts are spelt with these.
_FORBIDDEN = re.compile(r'[<>:"|?*]')
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", re.IGNORECASE)
_MOST_BYTES = 180


def safe_name(sent: str, format: str) -> str:
    """The name that was sent, without its folder, and with an ending that fits the content."""
    name = unicodedata.normalize("NFC", re.split(r"[/\\]", sent)[-1])
    # Control characters break headers, and those for direction can disguise the ending.
    visible = (c for c in " ".join(name.split()) if c.isprintable() or c in _JOINERS)
    name = _FORBIDDEN.sub("_", "".join(visible)).rstrip(". ")
    stem, dot, ending = name.rpartition(".")
    if not dot or ending.lower() not in (format, *FORMATS[format].other_endings):
        stem, ending = name, format
    stem = stem.encode()[:_MOST_BYTES].decode(errors="ignore").strip(". ") or "document"
    return f"{'_' * bool(_WINDOWS_DEVICE.match(stem))}{stem}.{ending}"
