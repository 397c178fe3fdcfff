"""The site's menu and the tabs of a bridge."""

from typing import Any, NamedTuple

from django.http import HttpRequest
from django.urls import reverse

from bms.core.models import Role, User
from bms.site.manual.topics import help_address


class Link(NamedTuple):
    label: str
    route: str
    icon: str
    role: Role = Role.VIEWER

    @property
    def address(self) -> str:
        return reverse(self.route)


class Group(NamedTuple):
    title: str
    links: tuple[Link, ...]
    open: bool = True


_MENU = (
    Group(
        "",
        (
            Link("Dashboard", "home", "layout-dashboard"),
            Link("Bridges", "bridges:list", "list"),
            Link("Map", "inventory:map", "map"),
        ),
    ),
    Group(
        "Inspect",
        (
            Link("Agenda", "agenda:list", "calendar-days"),
            Link("On site", "onsite:index", "smartphone", Role.INSPECTOR),
            Link("Reports in progress", "inspections:unapproved", "clipboard-pen"),
            Link("Critical findings", "inspections:critical", "octagon-alert"),
        ),
    ),
    Group(
        "Plan",
        (
            Link("Programmes", "programmes:list", "chart-column"),
            Link("Which to assess first", "screening:ranking", "list-ordered"),
            Link("Scour and floods", "screening:scour", "droplets"),
            Link("Maintenance list", "repair:maintenance", "wrench"),
            Link("Planned work", "repair:planned", "hard-hat"),
        ),
    ),
    Group(
        "Tools",
        (
            Link("Knowledge base", "knowledge:index", "book-open"),
            Link("Import an inventory", "inventory:imports", "upload", Role.ENGINEER),
            Link("Fit chloride profiles", "laboratory:fit", "flask-conical", Role.INSPECTOR),
            Link("Map half-cell potentials", "laboratory:map", "grid-3x3", Role.INSPECTOR),
            Link("Solve a reliability problem", "problems:new", "sigma", Role.ENGINEER),
            Link("API reference", "api_docs", "braces"),
        ),
        open=False,
    ),
    Group(
        "Settings",
        (
            Link("Prices and techniques", "repair:prices", "tags", Role.ENGINEER),
            Link("Treatments", "programmes:treatments", "paint-roller", Role.ENGINEER),
            Link("Decision rules", "reliability:rules", "scale", Role.ENGINEER),
            Link("Inspection regimes", "agenda:regimes", "repeat", Role.ENGINEER),
            Link("Element catalogue", "elements:catalogue", "blocks", Role.ENGINEER),
            Link("Screening costs", "screening:costs", "calculator", Role.ENGINEER),
            Link("Approval of reports", "inspections:policy", "stamp", Role.ADMIN),
            Link("Name and logo", "documents:owner", "image", Role.ADMIN),
            Link("Units", "units", "ruler", Role.ADMIN),
            Link("Currency", "currency", "coins", Role.ADMIN),
            Link("Users", "users", "users", Role.ADMIN),
            Link("Webhooks", "webhooks:list", "webhook", Role.ADMIN),
            Link("Status", "status", "activity", Role.ADMIN),
        ),
        open=False,
    ),
)
_BRIDGE_TABS = (
    Link("Overview", "bridge", "gauge"),
    Link("Data", "bridges:data", "ruler"),
    Link("Inspections", "inspections:bridge", "clipboard-check"),
    Link("Reliability", "reliability:bridge", "chart-line"),
    Link("Load rating", "ratings:bridge", "truck"),
    Link("Repair", "repair:bridge", "wrench"),
    Link("Documents", "documents:bridge", "files"),
    Link("History", "bridges:history", "history"),
)


def links_for(user: User) -> list[Link]:
    return [link for group in _MENU for link in group.links if user.has_role(link.role)]


def _current(links: list[Link], path: str) -> Link | None:
    """The link nearest above a page. The dashboard stands for itself alone."""
    above = [(len(at), link) for link in links if path.startswith(at := link.address)]
    length, link = max(above, default=(0, None), key=lambda each: each[0])
    return link if length > 1 or path == "/" else None


def menus(request: HttpRequest) -> dict[str, Any]:
    user = getattr(request, "user", None)
    if not user or not user.is_authenticated:
        return {}
    allowed = links_for(user)
    current = _current(allowed, request.path)
    groups = (
        Group(title, tuple(link for link in links if link in allowed), is_open or current in links)
        for title, links, is_open in _MENU
    )
    return {
        "menu": [group for group in groups if group.links],
        "current_link": current,
        "help_address": help_address(request),
        "bridge_tabs": _BRIDGE_TABS,
    }
