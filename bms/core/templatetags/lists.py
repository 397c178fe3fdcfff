"""Tags that lists share."""

from django import template
from django.template import Context
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from bms.core.templatetags.core import icon

register = template.Library()
_ARROWS = {"ascending": "arrow-up", "descending": "arrow-down", "none": "chevrons-up-down"}


@register.simple_tag(takes_context=True)
def sort_heading(
    context: Context, column: str, label: str, classes: str = "", **others: str
) -> SafeString:
    """A column's heading. It sorts the list where the page has a `bms.core.sorting.Sorting`.

    `others` label further values in the same cells by which the list can be sorted.
    """
    sorting = context.get("sorting")
    if not sorting or column not in sorting.columns:
        return format_html('<th scope="col" class="{}">{}</th>', classes, label)
    state = "descending" if sorting.descending else "ascending"
    query, labels, links = context["request"].GET.copy(), {column: label} | others, []
    query.pop("page", None)
    for name, words in labels.items():
        query["sort"] = sorting.after_click(name)
        arrow = _ARROWS[state if name == sorting.column else "none"]
        links.append((query.urlencode(), words, icon(arrow)))
    return format_html(
        '<th scope="col" class="{}" aria-sort="{}">{}</th>',
        classes,
        state if sorting.column in labels else "none",
        format_html_join(" ", '<a href="?{}">{}{}</a>', links),
    )


@register.simple_tag
def tick_heading() -> SafeString:
    """Over a column of `tick_cell`. `lists.js` shows its box, which ticks the whole page."""
    return format_html(
        '<th scope="col" class="pick"><span class="sr-only">{}</span>'
        '<input type="checkbox" data-tick-page aria-label="{}" hidden></th>',
        "Choose",
        "All on this page",
    )


@register.simple_tag
def tick_cell(name: str, pk: int, *label: object) -> SafeString:
    return format_html(
        '<td class="pick"><input type="checkbox" name="{}" value="{}" aria-label="{}"></td>',
        name,
        pk,
        ": ".join(map(str, label)),
    )
