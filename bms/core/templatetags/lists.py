"""Tags that lists share."""

from django import template
from django.template import Context
from django.utils.html import format_html
from django.utils.safestring import SafeString

register = template.Library()


@register.simple_tag(takes_context=True)
def sort_heading(context: Context, column: str, label: str, classes: str = "") -> SafeString:
    """A column's heading. It sorts the list where the page has a `bms.core.sorting.Sorting`."""
    sorting = context.get("sorting")
    if not sorting or column not in sorting.columns:
        return format_html('<th scope="col" class="{}">{}</th>', classes, label)
    query = context["request"].GET.copy()
    query.pop("page", None)
    query["sort"] = sorting.after_click(column)
    state = "descending" if sorting.descending else "ascending"
    return format_html(
        '<th scope="col" class="{}" aria-sort="{}"><a href="?{}">{}</a></th>',
        classes,
        state if column == sorting.column else "none",
        query.urlencode(),
        label,
    )
