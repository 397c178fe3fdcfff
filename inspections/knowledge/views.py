from itertools import groupby, pairwise
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from bms.bridges.access import get_bridge
from bms.core.access import UserRequest, check_site_wide, requires
from bms.core.models import Role
from inspections.knowledge import queries, services
from inspections.knowledge.catalogue import NOTICE, Catalogue
from inspections.knowledge.changes import differences
from inspections.knowledge.drafts import CatalogueFileError
from inspections.knowledge.entries import KINDS, DefectEntry, Entry, kind_of
from inspections.knowledge.export import FILE_TYPES, download
from inspections.knowledge.forms import EntryForm, ImportForm
from inspections.knowledge.likelihood import ANY_BRIDGE, Setting, doubt, misfit
from inspections.knowledge.models import MODELS, EntryRow
from inspections.knowledge.queries import Suggestion
from inspections.knowledge.setting import setting_of

_CHANGES_SHOWN = 20
_TESTS_SHOWN = 5


def _render(request: UserRequest, template: str, status: int = 200, **context: Any) -> HttpResponse:
    may_edit = request.user.has_role(Role.ENGINEER) and request.user.sees_everything
    context |= {"notice": NOTICE, "may_edit": may_edit, "kinds": list(KINDS)}
    return render(request, f"knowledge/{template}.html", context, status=status)


def _kind(name: str) -> type[Entry]:
    if name not in KINDS:
        raise Http404
    return KINDS[name]


def _model(code: str) -> type[EntryRow]:
    if (kind := kind_of(code)) is None:
        raise Http404
    return MODELS[kind.kind]


def _list_address(kind: str) -> str:
    return f"{reverse('knowledge:index')}?kind={kind}"


@require_safe
def index(request: UserRequest) -> HttpResponse:
    kind = _kind(request.GET.get("kind", "defects"))
    catalogue = services.current_catalogue()
    entries = catalogue.of_kind(kind.kind).values()
    search = request.GET.get("search", "")
    found = queries.search(entries, search)
    groups = [(title, list(group)) for title, group in groupby(found, lambda each: each.group)]
    elsewhere = []
    if search.strip():
        groups = [("Best match first", found)] if found else []
        others = (each for each in KINDS if each != kind.kind)
        counts = (
            (each, queries.search(catalogue.of_kind(each).values(), search)) for each in others
        )
        elsewhere = [(each, len(matches)) for each, matches in counts if matches]
    shipped = services.baseline().of_kind(kind.kind).values()
    return _render(
        request,
        "index",
        tab=kind.kind,
        noun=kind.noun,
        search=search,
        total=len(entries),
        reviewed=sum(each.reviewed for each in entries),
        groups=groups,
        elsewhere=elsewhere,
        deleted=[each for each in shipped if each.code not in catalogue],
    )


@require_safe
def entry(request: UserRequest, code: str) -> HttpResponse:
    model, catalogue, shipped = _model(code), services.current_catalogue(), services.baseline()
    if (found := catalogue.get(code)) is None:
        # Old reports link here.
        if (name := services.names().get(code)) is None:
            raise Http404
        return _render(request, "deleted", 410, code=code, name=name, shipped=code in shipped)
    setting, context = _fitted(request)
    if isinstance(found, DefectEntry):
        context["associated"] = queries.associated_defects(catalogue, code, setting=setting)
        context["own_measure"] = queries.association_measure(found, found)
    return _render(
        request,
        "entry",
        tab=found.kind,
        entry=found,
        origin=queries.origin_of(found, shipped),
        correlated=_graded(catalogue, found, setting),
        changes=_changes(model, code, shipped),
        **context,
    )


def _fitted(request: UserRequest) -> tuple[Setting, dict[str, Any]]:
    """With `?bridge=`, advice fits that bridge, and links to other entries keep it."""
    asked = request.GET.get("bridge", "")
    if not (asked.isdecimal() and len(asked) < 10):
        return ANY_BRIDGE, {}
    bridge = get_bridge(request, int(asked))
    return setting_of(bridge), {"fitted_to": bridge, "on_bridge": f"?bridge={bridge.pk}"}


def _graded(catalogue: Catalogue, found: Entry, setting: Setting) -> dict[str, list[Suggestion]]:
    if isinstance(found, DefectEntry):
        return {kind: queries.suggestions(catalogue, found, kind, setting) for kind in found.links}
    grades: tuple[queries.Grade, ...] = ("high", "low")
    return {
        kind: [Suggestion(each, grade, "") for grade in grades for each in lists[grade]]
        for kind, lists in queries.correlated(catalogue, found).items()
    }


def _changes(model: type[EntryRow], code: str, shipped: Catalogue) -> list[tuple[Any, list[Any]]]:
    """The latest changes, each with its differences from the version before."""
    rows = list(
        model.history.filter(code=code).select_related("history_user")[: _CHANGES_SHOWN + 1]
    )
    versions = [row.instance.spec for row in rows]
    if len(rows) <= _CHANGES_SHOWN:
        versions.append(shipped.get(code))
    return [
        (row, differences(old, new) if old and row.history_type == "~" else [])
        for row, (new, old) in zip(rows, pairwise(versions), strict=False)
    ]


@require_safe
def matrix(request: UserRequest) -> HttpResponse:
    link, letter = request.GET.get("against", "causes"), request.GET.get("group", "C")
    if link not in DefectEntry.links:
        raise Http404
    catalogue = services.current_catalogue()
    defects = [each for each in catalogue.defects.values() if each.code[2] == letter]
    rows = [
        (other, [getattr(defect, link).get(other.code) for defect in defects])
        for other in catalogue.of_kind(link).values()
    ]
    return _render(
        request,
        "matrix",
        tab="matrix",
        link=link,
        links=DefectEntry.links,
        letter=letter,
        groups={each.code[2]: each.group for each in catalogue.defects.values()}.items(),
        defects=defects,
        rows=[(other, cells) for other, cells in rows if any(cells)],
    )


@require_safe
def diagnose(request: UserRequest) -> HttpResponse:
    catalogue = services.current_catalogue()
    asked = [code for code in dict.fromkeys(request.GET.getlist("defect")) if code]
    setting, context = _fitted(request)
    seen = [code for code in asked if code in catalogue.defects]
    diagnosis = queries.diagnose(catalogue, seen, setting)
    leading = [each for each in diagnosis.causes if each.weight == diagnosis.causes[0].weight]
    tests = [
        (test, *([catalogue.causes[c] for c in codes] for codes in (test.confirms, test.leaves)))
        for test in diagnosis.tests[:_TESTS_SHOWN]
    ]
    confirming = catalogue.causes[leading[0].code].linked("methods", "high") if leading else []
    return _render(
        request,
        "diagnose",
        tab="diagnose",
        defects=catalogue.defects.values(),
        chosen=[catalogue.defects[code] for code in diagnosis.defects],
        unknown=[code for code in asked if code not in catalogue.defects],
        unexplained=[catalogue.defects[code] for code in diagnosis.unexplained],
        leading=leading,
        confirming=[
            catalogue.methods[code] for code in confirming if not misfit(code, setting, seen)
        ],
        causes=[
            (
                c,
                misfit(c.code, setting, seen) or doubt(c.code, setting, seen),
                [c.explains.get(code) for code in seen],
            )
            for c in diagnosis.causes
        ],
        tests=tests,
        **context,
    )


@requires(Role.ENGINEER)
def add(request: UserRequest, kind: str) -> HttpResponse:
    return _entry_form(request, _kind(kind), None)


@requires(Role.ENGINEER)
def edit(request: UserRequest, code: str) -> HttpResponse:
    row = get_object_or_404(_model(code), pk=code)
    return _entry_form(request, row.entry_type, row)


def _entry_form(request: UserRequest, kind: type[Entry], row: EntryRow | None) -> HttpResponse:
    check_site_wide(request.user, Role.ENGINEER)
    form = EntryForm(kind, request, services.current_catalogue(), row)
    if form.is_valid():
        with form.showing_errors():
            if row:
                row = services.change_entry(row.code, form.value, request.user, form.version)
            else:
                row = services.add_entry(form.value, request.user)
            messages.success(request, "Saved.")
            return redirect(row)
    cancel = row.get_absolute_url() if row else _list_address(kind.kind)
    return _render(
        request,
        "edit",
        tab=kind.kind,
        form=form,
        row=row,
        noun=kind.noun,
        prefix=kind.prefix,
        groups=kind.groups.items(),
        cancel=cancel,
    )


@requires(Role.ENGINEER)
@require_POST
def delete(request: UserRequest, code: str) -> HttpResponse:
    row = get_object_or_404(_model(code), pk=code)
    services.delete_entry(code, request.user)
    messages.success(request, f"Deleted {row}. Reports that name it are unchanged.")
    return redirect(_list_address(row.entry_type.kind))


@requires(Role.ENGINEER)
@require_POST
def restore(request: UserRequest, code: str) -> HttpResponse:
    row = services.restore_entry(code, request.user)
    messages.success(request, "Restored as shipped.")
    return redirect(row)


@require_safe
def export(request: UserRequest, file_type: str) -> HttpResponse:
    if file_type not in FILE_TYPES:
        raise Http404
    return download(file_type)


@requires(Role.ENGINEER)
def import_file(request: UserRequest) -> HttpResponse:
    check_site_wide(request.user, Role.ENGINEER)
    form, changes = ImportForm(request), None
    if form.is_valid() and form.upload:
        delete_others = form.cleaned_data["delete_others"]
        # Only what has been previewed is saved: the same file, with the same choice.
        save = request.POST.get("save") == str(delete_others) and not form.cleaned_data["file"]
        try:
            changes = services.import_file(
                form.upload.content, request.user, delete_others=delete_others, save=save
            )
        except CatalogueFileError as error:
            form.add_error(
                None, [f"Nothing was imported from {form.upload.name}.", *error.problems]
            )
        else:
            if save:
                messages.success(request, f"Imported. Entries affected: {len(changes)}.")
                return redirect("knowledge:index")
    return _render(request, "import", tab="import", form=form, changes=changes)
