from typing import Any

from django import template

from bms.core.models import User
from bms.site.demo import services

register = template.Library()


@register.simple_tag
def example_county(user: User) -> dict[str, Any] | None:
    """None unless the user sees some of it."""
    if not services.county_bridges().filter(**user.scope).exists():
        return None
    return {
        "bridges": services.county_bridges().count(),
        "others": services.other_examples().count(),
    }
