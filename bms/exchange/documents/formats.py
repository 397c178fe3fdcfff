"""Telling from its content what an uploaded document is, and whether it may be kept."""

import codecs
import io
import re
import warnings
import zipfile
from dataclasses import dataclass
from functools import partial
from typing import IO

import pi_heif
from defusedxml import ElementTree
from PIL import TiffImagePlugin

from inspections import images

MAX_BYTES = 100 * 2**20
ACCEPTED = (
    "PDF; JPEG, PNG, HEIC, WebP or TIFF; DWG or DXF; Word, Excel, PowerPoint or OpenDocument "
    "without macros; text or CSV"
)


class DocumentError(ValueError):
    """The upload cannot be kept; the message says why."""


@dataclass(frozen=True)
class Format:
    media_type: str
    other_endings: tuple[str, ...] = ()


_OFFICE = "application/vnd.openxmlformats-officedocument."
_OPEN = "application/vnd.oasis.opendocument."
# By the usual ending of a file's name. None of these types is one that a browser runs.
FORMATS = {
    "pdf": Format("application/pdf"),
    "jpg": Format("image/jpeg", ("jpeg",)),
    "png": Format("image/png"),
    "webp": Format("image/webp"),
    "heic": Format("image/heic", ("heif",)),
    "tif": Format("image/tiff", ("tiff",)),
    "dwg": Format("image/vnd.dwg"),
    "dxf": Format("image/vnd.dxf"),
    "docx": Format(f"{_OFFICE}wordprocessingml.document"),
    "xlsx": Format(f"{_OFFICE}spreadsheetml.sheet"),
    "pptx": Format(f"{_OFFICE}presentationml.presentation"),
    "odt": Format(f"{_OPEN}text"),
    "ods": Format(f"{_OPEN}spreadsheet"),
    "odp": Format(f"{_OPEN}presentation"),
    "odg": Format(f"{_OPEN}graphics"),
    "txt": Format("text/plain", ("csv", "tsv", "md", "log")),
}

_PICTURES = {"jpg": rb"\xff\xd8\xff", "png": rb"\x89PNG\r\n", "webp": rb"(?s)RIFF....WEBP"}
_PDF = re.compile(rb"(\xef\xbb\xbf)?[\s\x00]*%PDF-\d")
_DXF = re.compile(rb"(\xef\xbb\xbf)?(\s*999[ \t]*\r?\n[^\n]*\n)*\s*0[ \t]*\r?\n\s*SECTION\s")
_WEB_PAGE = re.compile(r"\s*<[!?a-z]", re.IGNORECASE)
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")  # Not form feed, escape or DOS's end mark.
# Parts of a package, and their declared types, that hold code: ECMA-376 with MS-OFFMACRO2, and ODF.
_CODE_PART = re.compile(r"vbaproject|macrosheets/|activex/|(^|/)(basic|scripts)/.", re.IGNORECASE)
_CODE_TYPE = re.compile("macroenabled|vbaproject|macrosheet|activex", re.IGNORECASE)
_EMPTY_LIBRARY = ("script-lc.xml", "script-lb.xml", "/")  # LibreOffice leaves these behind.
_END = 4096
_MOST_PAGES = 2000
_DAMAGED = "The file is damaged or was cut short."
_MACROS = "It holds macros, which could run on a reader's computer. Save it without, or as a PDF."


def format_of(file: IO[bytes], name: str) -> str:
    """A key of `FORMATS`. The name counts only for text, which has no mark of its own."""
    size = file.seek(0, io.SEEK_END)
    if not size:
        raise DocumentError("The file is empty.")
    if size > MAX_BYTES:
        raise DocumentError(f"The file is over the limit of {MAX_BYTES // 2**20} MB.")
    head, tail = _read(file, 0, _END), _read(file, max(size - _END, 0), _END)
    if _PDF.match(head):
        return _whole("pdf", b"%%EOF" in tail)
    if picture := _picture_format(head):
        _check_picture(file, size)
        return picture
    if head.startswith((b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")):
        return _whole("tif", _is_whole_tiff(file, size))
    if re.match(rb"AC10\d\d\0", head):
        return _whole("dwg", size > 1024)
    if _DXF.match(head) or head.startswith(b"AutoCAD Binary DXF\r\n\x1a\0"):
        return _whole("dxf", b"EOF" in tail)
    if head.startswith(b"PK\3\4"):
        return _package_format(file)
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        raise DocumentError(
            "It is in an old Office format or has a password, so it cannot be checked for macros. "
            "Save it as DOCX or XLSX without a password, or as a PDF."
        )
    ending = name.rpartition(".")[2].lower() if "." in name else "txt"
    if ending in ("txt", *FORMATS["txt"].other_endings) and _is_plain_text(file, head):
        return "txt"
    raise DocumentError(f"Whatever its name, it is none of the kinds that are kept: {ACCEPTED}.")


def _read(file: IO[bytes], start: int, count: int) -> bytes:
    file.seek(start)
    return file.read(count)


def _whole(format: str, is_whole: bool) -> str:
    if not is_whole:
        raise DocumentError(_DAMAGED)
    return format


def _picture_format(head: bytes) -> str | None:
    if head[4:8] == b"ftyp" and pi_heif.get_file_mimetype(head).startswith("image/hei"):
        return "heic"
    return next((name for name, mark in _PICTURES.items() if re.match(mark, head)), None)


def _check_picture(file: IO[bytes], size: int) -> None:
    try:
        images.clean_photo(_read(file, 0, min(size, images.MAX_BYTES + 1)))
    except images.PhotoError as error:
        advice = " A large scan can be a PDF or a TIFF." * ("damaged" not in str(error))
        raise DocumentError(str(error).replace("photo", "picture") + advice) from None


def _is_whole_tiff(file: IO[bytes], size: int) -> bool:
    """Every page's data lies within the file. Nothing is decoded: a scan may be huge."""
    places = (
        (TiffImagePlugin.STRIPOFFSETS, TiffImagePlugin.STRIPBYTECOUNTS),
        (TiffImagePlugin.TILEOFFSETS, TiffImagePlugin.TILEBYTECOUNTS),
    )
    try:
        header = _read(file, 0, 16)
        tags = TiffImagePlugin.ImageFileDirectory_v2(header if b"+" in header[2:4] else header[:8])
        seen: set[int] = set()
        while tags.next and tags.next not in seen and len(seen) < _MOST_PAGES:
            seen.add(tags.next)
            file.seek(tags.next)
            with warnings.catch_warnings(action="ignore"):
                tags.load(file)
            starts, counts = next(pair for pair in places if pair[0] in tags)
            if max(map(sum, zip(tags[starts], tags[counts], strict=True))) > size:
                return False
    except Exception:  # The reader raises errors of every kind at damaged files.
        return False
    return bool(seen)


def _package_format(file: IO[bytes]) -> str:
    try:
        with zipfile.ZipFile(file) as package:
            names, types = package.namelist(), _declared_types(package)
    except Exception:  # So do zipfile and its decompressors.
        raise DocumentError(_DAMAGED) from None
    parts = (name.replace("\\", "/") for name in names if not name.endswith(_EMPTY_LIBRARY))
    found = [
        name
        for name, each in FORMATS.items()
        if each.media_type.startswith((_OFFICE, _OPEN))
        and {each.media_type, f"{each.media_type}.main+xml"} & types
    ]
    if types and (any(map(_CODE_PART.search, parts)) or any(map(_CODE_TYPE.search, types))):
        raise DocumentError(_MACROS)
    if not found:
        raise DocumentError(
            "It is an archive or a template, not a document. Add the documents in it one by one."
        )
    # A report may embed a workbook, and declare the type of that too.
    return next(
        (name for name in found if f"{FORMATS[name].media_type}.main+xml" in types), found[0]
    )


def _declared_types(package: zipfile.ZipFile) -> set[str]:
    if "[Content_Types].xml" in package.namelist():
        with package.open("[Content_Types].xml") as part:
            listed = ElementTree.fromstring(part.read(2**22))
        return {each.get("ContentType", "") for each in listed}
    if "mimetype" in package.namelist():
        with package.open("mimetype") as part:
            return {part.read(200).decode().strip()}
    return set()


def _is_plain_text(file: IO[bytes], head: bytes) -> bool:
    """In UTF-16, or any encoding that extends ASCII. Markup is not plain."""
    wide = head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    encoding = "utf-16" if wide else "utf-8-sig"
    if _WEB_PAGE.match(head.decode(encoding, "replace")):
        return False
    file.seek(0)
    pieces = codecs.iterdecode(iter(partial(file.read, 2**20), b""), encoding, "replace")
    return not any(map(_CONTROL.search, pieces))
