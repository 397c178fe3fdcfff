import re
from functools import partial
from typing import Any

from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from pydantic import ValidationError

from bms.bridges.access import get_bridge
from bms.core.access import UserRequest
from bms.core.spec import problems_of
from reliability.result import LifeResult
from reliability.services import latest_assessment
from reliability.studies import charts, services

_ELEMENT_LIVES = {"initiation": "Corrosion starts", "cracking": "Corrosion shows"}


def _context(request: UserRequest, bridge_id: int) -> dict[str, Any]:
    bridge = get_bridge(request, bridge_id)
    return {"bridge": bridge, "tab": "Reliability", "assessment": latest_assessment(bridge)}


@require_safe
def service_life(request: UserRequest, bridge_id: int) -> HttpResponse:
    context = _context(request, bridge_id)
    if assessment := context["assessment"]:
        result = assessment.computed
        zones = (
            part for each in assessment.record.sections if each.by_element for part in each.parts
        )
        names = _ELEMENT_LIVES if result.governing_part in zones else charts.LIVES
        lives = [
            {
                "title": title,
                "before": _in_years(result.prior_service_life[name], result.built),
                "after": _in_years(result.service_life[name], result.built),
                "weibull": result.service_life[name].weibull,
            }
            for name, title in names.items()
        ]
        context |= {"result": result, "lives": lives, "figure": charts.lives_figure(result, names)}
    return render(request, "studies/service_life.html", context)


def _in_years(life: LifeResult, built: int) -> list[dict[str, Any] | None]:
    ages = life.p05, life.p50, life.p95
    return [None if age is None else {"age": age, "year": built + int(age)} for age in ages]


@require_safe
def evidence(request: UserRequest, bridge_id: int) -> HttpResponse:
    context = _context(request, bridge_id)
    assessment = context["assessment"]
    if assessment and any(each.measurements for each in assessment.record.inspections):
        job = context["job"] = services.evidence_job(assessment, request.user)
        if steps := job.result.get("steps"):
            clear = [step for step in steps if step["later"] and step["later"]["beyond_error"]]
            largest = max(clear, key=lambda step: abs(step["later"]["change"]), default=None)
            context |= {"steps": steps, "first": steps[0], "last": steps[-1], "largest": largest}
    return render(request, "studies/evidence.html", context)


@require_safe
def sensitivity(request: UserRequest, bridge_id: int) -> HttpResponse:
    context = _context(request, bridge_id)
    if assessment := context["assessment"]:
        modes = services.modes_of(assessment)
        number, age = (_whole(request.GET.get(name, "")) for name in ("mode", "age"))
        chosen = modes[number] if number is not None and 0 <= number < len(modes) else ("", "")
        context |= {"modes": modes, "number": number or 0, "age": age}
        try:
            subject = services.subject_of(assessment, *chosen, age)
        except ValidationError as error:
            context["error"] = problems_of(error)[0][1]
        else:
            job = services.sensitivity_job(assessment, subject, request.user)
            study = job.result
            if study and request.user.units == "us":
                study = _of_cylinders(study)
            context |= {"job": job, "subject": subject, "age": subject.age, "study": study}
            if study:
                context["figure"] = charts.sensitivity_figure(study["variables"])
    return render(request, "studies/sensitivity.html", context)


def _of_cylinders(study: dict[str, Any]) -> dict[str, Any]:
    """Only the words change, since its figures are all relative."""
    rename = partial(re.sub, r"(?<=\b[Cc])ube(?= strength)", "ylinder")
    rows = [row | {"title": rename(row["title"])} for row in study["variables"]]
    return study | {"variables": rows, "summary": rename(study["summary"])}


def _whole(text: str) -> int | None:
    try:
        return int(text)
    except ValueError:
        return None
