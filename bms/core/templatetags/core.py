"""Tags and filters that every template has without loading them."""

from functools import cache
from typing import Any

from django import template
from django.template import Context
from django.utils.html import format_html, json_script
from django.utils.safestring import SafeString
from lucide.templatetags.lucide import lucide

from bms.core.charts import Figure
from bms.core.forms.listing import lines_of
from bms.core.models import Job
from bms.core.owner_settings import CURRENCY
from bms.core.paging import Page
from bms.core.sentences import in_system
from bms.core.spec import Spec
from bms.core.units import counterpart, measured

register = template.Library()


def _currency(context: Context) -> str:
    request = context.get("request")
    code = getattr(request, "_currency", None) or CURRENCY.read().code
    if request:
        request._currency = code
    return code


@register.simple_tag(takes_context=True)
def currency(context: Context) -> str:
    return _currency(context)


@register.filter
def amount(value: float | None) -> str:
    """A whole number with thousands separators."""
    return "–" if value is None or value == "" else f"{round(value):,}".replace("-", "−")


@register.filter
def rounded(value: float | None, digits: int = 3) -> str:
    """An estimated amount, to a few significant digits."""
    return amount(value and float(f"{value:.{digits}g}"))


@register.filter
def percent(share: float, decimals: int = 0) -> str:
    return f"{share:.{decimals}%}"


@register.filter
def pairs(named: dict[str, Any]) -> list[tuple[str, Any]]:
    """In place of `.items` where users choose the keys: one of them may be "items"."""
    return list(named.items())


def _system(context: Context) -> str:
    user = context.get("user") or getattr(context.get("request"), "user", None)
    return getattr(user, "units", "metric")


def _with_currency(context: Context, unit: str) -> str:
    return unit.replace("money", _currency(context)) if "money" in unit else unit


@register.simple_tag(takes_context=True)
def measure(
    context: Context, value: float | None, unit: str, variant: str = "", digits: int = 3
) -> str:
    """A metric value in the user's units. For variants such as "bar", see `bms.core.units`."""
    if value is None or value == "":
        return "–"
    return _with_currency(context, measured(value, unit, _system(context), variant, digits))


@register.simple_tag(takes_context=True)
def figure_in(
    context: Context, value: float | None, unit: str, variant: str = "", digits: int = 3
) -> str:
    """`measure` without the unit, for a column that `unit_name` heads."""
    return measure(context, value, unit, variant, digits).partition("\u00a0")[0]


@register.simple_tag(takes_context=True)
def unit_name(context: Context, unit: str, variant: str = "") -> str:
    return _with_currency(context, counterpart(unit, _system(context), variant).name)


@register.simple_tag(takes_context=True)
def in_my_units(context: Context, text: Any, *named: Any) -> str:
    """Our own sentence in the user's units. Names in `named` or the page's bridge are kept."""
    return in_system(str(text or ""), _system(context), context.get("bridge"), *named)


@register.simple_tag
@cache
def icon(name: str) -> SafeString:
    """One of Lucide's icons. It only decorates: words beside it carry the meaning."""
    return SafeString(lucide(name, size=None, **{"class": "icon", "aria-hidden": "true"}))


@register.simple_tag
def chart(figure: Figure, description: str) -> SafeString:
    """A Plotly figure. The description is read to those who cannot see it."""
    return format_html(
        '<figure class="chart" aria-label="{}"><div data-chart></div>{}</figure>',
        description,
        json_script(figure),
    )


@register.inclusion_tag("core/job.html", takes_context=True)
def job_status(context: Context, job: Job | None) -> dict[str, Any]:
    """Progress while the job runs, reloading the page at its end; or why it failed."""
    return {name: context.get(name) for name in ("user", "bridge", "csrf_token")} | {"job": job}


@register.inclusion_tag("core/pager.html", takes_context=True)
def pager(context: Context, page: Page) -> dict[str, Any]:
    def query(number: int) -> str:
        parameters = context["request"].GET.copy()
        parameters["page"] = str(number)
        return parameters.urlencode()

    return {"page": page, "previous": query(page.number - 1), "next": query(page.number + 1)}


@register.inclusion_tag("core/facts.html", takes_context=True)
def spec_facts(context: Context, spec: Spec) -> dict[str, Any]:
    """A spec's values, in the user's units."""
    facts = []
    for _, label, value, unit in lines_of(spec, system=_system(context)):
        if isinstance(value, int | float):
            value = f"{value:,.0f}" if abs(value) >= 10_000 else f"{value:.6g}"
        facts.append((label, value, _with_currency(context, unit)))
    return {"facts": facts}
