"""Every route of the site, with the least role that may read it and that may write to it."""

import re
from typing import NamedTuple

from django.urls import get_resolver, reverse

ROLES = ("anyone", "viewer", "inspector", "engineer", "admin")

# None: the route does not take that kind of request.
_ACCESS = {
    ("anyone", None): "health agenda:feed",
    ("anyone", "anyone"): "login password_reset password_reset_confirm",
    ("viewer", None): """
        home bridge job job_progress api_docs exchange:bridge_file exchange:assessment_file
        inventory:map inventory:export repair:bridge repair:plan repair:planned repair:maintenance
        repair:maintenance_csv repair:maintenance_xlsx repair:prices programmes:list
        programmes:detail programmes:export reliability:bridge reliability:assessment
        along_girder:bridge laboratory:results reports:pdf screening:ranking screening:bridge
        programmes:work programmes:bridges programmes:planned reports:programme api:programme-pdf
        api:planned-treatment-list api:planned-treatment-detail screening:scour api:scour-plan
        api:scour-flood cross_sections:section studies:service_life studies:evidence
        studies:sensitivity inspections:bridge inspections:unapproved inspections:detail
        inspections:photo inspections:thumbnail inspections:critical agenda:list agenda:calendar
        agenda:csv agenda:xlsx agenda:ics knowledge:index knowledge:matrix knowledge:diagnose
        knowledge:export knowledge:entry bridges:list bridges:data bridges:history ratings:bridge
        reports:rating api:bridge-rating api:bridge-rating-pdf api:schema api:job-list
        api:job-detail api:bridge-file-schema api:bridge-file api:element-survey-list
        api:element-survey-detail api:bridge-inventory api:export api:map api:repair-plan-detail
        api:adoption-list api:planned-work-list api:planned-work-detail api:maintenance-list
        api:maintenance-totals api:programme-xlsx api:assessment-detail api:inspection-laboratory
        api:inspection-pdf api:screening-list api:condition-model-list api:bridge-screening
        api:bridge-forecast api:section-resistance api:assessment-evidence
        api:assessment-sensitivity api:photo-image api:defect-list api:defect-detail api:agenda-list
        api:agenda-export api:knowledge-diagnosis api:knowledge-export api:bridge-history
        api:token-list api:inspection-deleted api:section-deleted api:work-deleted
        api:bridge-deleted elements:bridge documents:download documents:photo documents:thumbnail
        documents:logo api:document-list api:document-deleted api:document-file
        api:bridge-photo-image api:owner-logo reports:summary api:bridge-summary-pdf
        inventory:outlines manual:contents manual:page search:results inspections:marked_photo
    """,
    ("viewer", "viewer"): """
        account password_change agenda:reminders api:feed-list api:digest api:account
    """,
    (None, "viewer"): "logout revoke_token agenda:revoke_feed api:feed-detail api:token-detail",
    ("viewer", "inspector"): """
        api:inspection-list api:inspection-detail api:photo-detail api:section-list documents:bridge
        api:bridge-photo
    """,
    ("viewer", "engineer"): """
        inspections:item screening:model api:bridge-appraisal api:treatments api:element-catalogue
        api:repair-plan-list api:adoption-detail api:work-list api:work-detail
        api:repair-technique-list api:repair-technique-detail api:repair-rates api:programme-list
        api:programme-detail api:assessment-list api:rules api:screening-costs api:bridge-model
        api:agenda-detail api:bridge-regime api:regimes api:defect-type-list api:defect-type-detail
        api:knowledge-cause-list api:knowledge-cause-detail api:knowledge-method-list
        api:knowledge-method-detail api:knowledge-technique-list api:knowledge-technique-detail
        api:bridge-list api:bridge-detail api:section-detail api:document-detail
    """,
    ("viewer", "admin"): "api:approval api:currency api:owner api:street-map api:units",
    ("inspector", "engineer"): "inspections:withdraw",
    ("inspector", None): """
        onsite:index onsite:worker onsite:session api:onsite-pack api:onsite-assigned
    """,
    ("inspector", "inspector"): """
        laboratory:fit laboratory:map laboratory:upload inspections:create inspections:edit
        inspections:revise inspections:return bridges:add_section documents:change_photo
    """,
    (None, "inspector"): """
        job_retry along_girder:results inspections:add_photos inspections:submit inspections:delete
        inspections:remove_results inspections:change_photo api:job-retry api:chloride-fits
        api:half-cell-maps api:upload-results api:inspection-measurements api:inspection-photos
        api:inspection-return api:inspection-revise api:inspection-submit api:onsite-reports
        api:bridge-documents
    """,
    ("engineer", None): """
        inventory:rejected inventory:warnings api:import-preview api:import-problems
        api:import-rejected inventory:bulk_outcome
    """,
    ("engineer", "engineer"): """
        exchange:load inventory:imports inventory:import repair:adopt repair:record_planned
        repair:record repair:edit_work repair:new_technique repair:technique programmes:new
        programmes:edit programmes:copy reliability:overrule problems:new problems:detail
        screening:section cross_sections:load_effects repair:rates reliability:rules screening:costs
        agenda:regimes elements:catalogue screening:appraisal programmes:treatments
        programmes:complete agenda:bridge_regime knowledge:import knowledge:add knowledge:edit
        bridges:create bridges:edit bridges:edit_section api:import-list api:import-detail
        documents:edit first_steps:new first_steps:describe programmes:start
    """,
    (None, "engineer"): """
        inventory:decide inventory:undo api:import-decide api:import-undo inventory:discard
        repair:plan_again repair:withdraw repair:remove_work repair:replan repair:reset_technique
        programmes:run programmes:delete reliability:assess reliability:reproduce along_girder:zone
        screening:again cross_sections:save_load_effects inspections:approve inspections:reopen
        agenda:assign knowledge:delete knowledge:restore bridges:archive bridges:restore
        bridges:remove_section programmes:adopt programmes:withdraw api:programme-adopt
        api:planned-treatment-done api:planned-treatment-withdraw api:bridge-files api:import-start
        api:repair-plan-refresh api:repair-plan-adopt api:assessment-overrule
        api:assessment-reproduce api:problems api:screening-run api:load-effects
        api:inspection-approve api:inspection-withdraw api:defect-close api:defect-reopen
        api:defect-type-restore api:knowledge-cause-restore api:knowledge-method-restore
        api:knowledge-technique-restore api:knowledge-import api:bridge-upsert api:bridge-restore
        documents:remove inventory:bulk api:bulk-change
    """,
    ("admin", None): "status webhooks:list users",
    ("admin", "admin"): """
        webhooks:new webhooks:edit new_user user api:webhook-list api:webhook-detail api:user-list
        api:user-detail inspections:policy currency documents:owner units
    """,
    (None, "admin"): """
        webhooks:remove password_link api:user-password-link demo:load demo:remove api:demo
        inventory:tiles hide_checklist
    """,
}
ACCESS = {name: roles for roles, names in _ACCESS.items() for name in names.split()}

# Which record of the world a parameter means, or its value, by the start of the route's name.
_PARAMETERS = {
    "pk": {
        "api:element-survey": "survey",
        "api:repair-plan": "plan",
        "api:planned-work": "planned",
        "api:planned-treatment": "treatment",
        "api:defect": "item",
        "api:agenda": "entry",
    },
    "id": {"api:section": "section", "": "bridge"},
    "bridge_id": {"along_girder:": "girder", "api:bridge-inventory": "inventoried"},
    "job_id": {"problems:": "problem", "inventory:": "bulk_change"},
    "name": {"manual:": "verdict"},
    "inspection_id": {"inspections:edit": "draft", "laboratory:upload": "draft"},
    "code": {
        "api:knowledge-cause": "C_F03",
        "api:knowledge-method": "M_A01",
        "api:defect-type": "A_C01",
        "knowledge:": "A_C01",
        "": "R_D02",
    },
    "kind": {"knowledge:": "defects", "": "csv"},
    "file_type": {"knowledge:": "yaml", "": "csv"},
    "uidb64": {"": "MQ"},
    "token": {"": "a-b"},
}


class Route(NamedTuple):
    name: str
    address: str
    methods: tuple[str, ...]
    names_a_record: bool


def _patterns(patterns, parameters=(), space=""):
    for each in patterns:
        own = (*parameters, *each.pattern.regex.groupindex)
        if hasattr(each, "url_patterns"):
            inner = f"{space}{each.namespace}:" if each.namespace else space
            yield from _patterns(each.url_patterns, own, inner)
        else:
            yield f"{space}{each.name}", own, each.callback


def _value(name, parameter, world):
    for start, meaning in _PARAMETERS.get(parameter, {}).items():
        if name.startswith(start):
            return meaning if parameter in ("token", "uidb64") else world.get(meaning, meaning)
    return world[re.split("[:-]", name)[1] if parameter == "pk" else parameter.removesuffix("_id")]


def _methods(view):
    if not hasattr(view, "cls"):
        return "get", "post"
    offered = getattr(view, "actions", None) or dir(view.cls)
    return tuple(each for each in ("get", "post", "put", "patch", "delete") if each in offered)


def all_routes(world):
    return [
        Route(
            name,
            reverse(name, kwargs={each: _value(name, each, world) for each in parameters}),
            _methods(view),
            any(each in ("pk", "id") or each.endswith("_id") for each in parameters),
        )
        for name, parameters, view in _patterns(get_resolver().url_patterns)
    ]
