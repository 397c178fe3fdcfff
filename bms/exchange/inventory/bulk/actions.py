"""The bulk changes that lists offer, each with the question that it asks."""

from typing import Any, NamedTuple

from django import forms

from bms.bridges import snapshot
from bms.bridges.models import Bridge
from bms.core.filters import Suggesting
from bms.core.models import User
from bms.exchange.inventory.bulk.changes import BulkChange
from inspections.agenda.regimes import REGIMES
from inspections.agenda.services import assignable_users

_KEPT = "It goes into each bridge's history, and later imports leave it alone."
_ACCESS = f"It decides who sees the bridges. {_KEPT}"
# Stands for an empty value, so that a choice left open is not taken for one.
_NONE = "(none)"


class Action(NamedTuple):
    label: str
    heading: str  # It is followed by the number of bridges.
    note: str = _KEPT
    sets: dict[str, Any] | None = None  # None where the user gives the value.


ACTIONS = {
    "assignee": Action(
        "Assign an inspector",
        "Assign an inspector to",
        "It holds for every inspection on their agenda, and replaces earlier assignments.",
    ),
    "regime": Action(
        "Set the inspection regime",
        "Set the inspection regime of",
        f"Due dates are worked out anew. A bridge keeps an interval of its own. {_KEPT}",
    ),
    "interval": Action(
        "Set the inspection interval",
        "Set the inspection interval of",
        f"It replaces the regime's usual interval; 0 restores that. {_KEPT}",
    ),
    "district": Action("Set the district", "Set the district of", _ACCESS),
    "organisation": Action("Set the organisation", "Set the organisation of", _ACCESS),
    "road": Action("Set the road", "Set the road of"),
    "material": Action("Set the material", "Set the material of"),
    "structure_type": Action("Set the type of structure", "Set the type of structure of"),
    "design_load": Action("Set the design load", "Set the design load of"),
    "scour_plan": Action(
        "Record a scour plan of action",
        "Record a scour plan of action for",
        sets={"scour_plan": True},
    ),
    "archive": Action(
        "Archive",
        "Archive",
        "They leave the lists, the map and the agenda, which forgets who was to inspect them. "
        "Their records stay, and you can restore them under Archived bridges.",
        {"archived": True},
    ),
    "restore": Action(
        "Restore", "Restore", "They return to the lists and the agenda.", {"archived": False}
    ),
}


def offered(user: User, archived: bool) -> dict[str, Action]:
    return {
        name: action
        for name, action in ACTIONS.items()
        if (name == "restore") == archived and name not in user.scope
    }


class ValueForm(forms.Form):
    """Asks for the value of one action, if it needs one."""

    def __init__(self, name: str, user: User, data: Any = None) -> None:
        super().__init__(data)
        self.name = name
        if ACTIONS[name].sets is None:
            self.fields[name] = _field(name, user)
            title = BulkChange.model_fields[name].title
            self.fields[name].label = f"{title}, months" if name == "interval" else title

    def change(self) -> BulkChange:
        if sets := ACTIONS[self.name].sets:
            return BulkChange.model_validate(sets)
        value = self.cleaned_data[self.name]
        return BulkChange.model_validate({self.name: "" if value == _NONE else value})


def _field(name: str, user: User) -> forms.Field:
    choices: Any
    if name == "interval":
        return forms.IntegerField(min_value=0, max_value=240)
    if name == "assignee":
        people = [(each.username, str(each)) for each in assignable_users(user)]
        choices = [*people, (_NONE, "Nobody")]
    elif name == "regime":
        regimes = REGIMES.read()
        named = [(code, regime.name) for code, regime in regimes.by_code().items()]
        choices = [(_NONE, f"The site's default: {regimes.regime('').name}"), *named]
    elif name == "material":
        choices = Bridge._meta.get_field("material").choices
    else:
        known = snapshot.frequencies(Bridge.objects.visible_to(user), name, 200)
        hint = f"Pick one in use or type a new one. Type {_NONE} to clear it."
        return forms.CharField(max_length=200, widget=Suggesting(known), help_text=hint)
    return forms.ChoiceField(choices=[("", "Choose"), *choices])
