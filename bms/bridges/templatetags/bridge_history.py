from django import template

from bms.bridges.history import Change, FieldChange

register = template.Library()


@register.filter
def fields_in(change: Change, system: str) -> list[FieldChange]:
    return change.fields_in(system)
