import io
from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from bms.core.access import UserRequest, requires
from bms.core.charts import Figure, figure
from bms.core.models import Job, Role
from reliability.engine.errors import InvalidProblemError
from reliability.problems import services
from reliability.problems.solving import MOST_SEED, parse_problem, rows_of
from reliability.summary import odds

_METHODS = {
    "auto": "Choose and cross-check (recommended)",
    "form": "FORM",
    "sorm": "SORM",
    "importance_sampling": "Importance sampling",
    "subset_simulation": "Subset simulation",
}
_EXAMPLE = """{
  "variables": {
    "strength": {"distribution": "lognormal", "mean": 300, "std": 30},
    "load": {"distribution": "gumbel", "mean": 120, "std": 18}
  },
  "margins": {"bending": "strength * (1 - 0.003 * t) - load"},
  "times": [0, 20, 40, 60, 80],
  "observations": [
    {"kind": "measurement", "quantity": "strength", "value": 320, "std": 15}
  ]
}"""


class _ProblemForm(forms.Form):
    text = forms.CharField(
        label="Problem file",
        widget=forms.Textarea({"rows": 16, "spellcheck": "false", "class": "code"}),
        help_text="JSON, as for bms solve. The system fails when any margin is at most 0.",
    )
    method = forms.ChoiceField(choices=_METHODS.items())
    seed = forms.IntegerField(min_value=0, max_value=MOST_SEED)

    def clean_text(self) -> str:
        text = self.cleaned_data["text"]
        try:
            parse_problem(io.BytesIO(text.encode()))
        except InvalidProblemError as error:
            raise forms.ValidationError(str(error).splitlines()) from error
        return text


@requires(Role.ENGINEER)
def problem(request: UserRequest, job_id: int | None = None) -> HttpResponse:
    own = services.problems_of_user(request.user)
    job = None if job_id is None else get_object_or_404(own, pk=job_id)
    initial = job.arguments if job else {"text": _EXAMPLE, "seed": 0}
    form = _ProblemForm(request.POST or None, initial=initial)
    if form.is_valid():
        started = services.start_solving(user=request.user, **form.cleaned_data)
        return redirect("problems:detail", started.pk)
    context = {"form": form, "earlier": own.defer("arguments", "result")[:10]}
    if job and not form.is_bound:
        context |= {"job": job} | (_shown(job.result) if job.status == Job.Status.DONE else {})
    return render(request, "problems/problem.html", context)


def _shown(result: dict[str, Any]) -> dict[str, Any]:
    rows: list[dict[str, Any]] = [
        row | {"method": _METHODS[row["methods"]]} for row in rows_of(result)
    ]
    lowest = min((row for row in rows if row["beta"] is not None), key=lambda row: row["beta"])
    return {
        "result": result,
        "rows": rows,
        "lowest": lowest,
        "odds": odds(lowest["beta"]),
        "points": result["design_points"][rows.index(lowest)] if "design_points" in result else [],
        "figure": _profile(rows) if len(rows) > 1 else None,
    }


def _profile(rows: list[dict[str, Any]]) -> Figure:
    rows = sorted(rows, key=lambda row: row["time"])
    line = {"x": [row["time"] for row in rows], "y": [row["beta"] for row in rows]}
    return figure([line | {"mode": "lines+markers"}], "Time", "Reliability index", height=320)
