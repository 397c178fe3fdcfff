from django.urls import include, path

from bms.core.setting_views import setting_page
from inspections.policy import APPROVAL
from inspections.views import items, photos, reports

app_name = "inspections"
_of_report = [
    path("", reports.detail, name="detail"),
    path("edit/", reports.edit, name="edit"),
    path("photos/", photos.add, name="add_photos"),
    *(
        path(f"{action.replace('_', '-')}/", reports.act, {"action": action}, name=action)
        for action in ("submit", "approve", "delete", "remove_results")
    ),
    *(
        path(f"{action}/", reports.act_with_reason, {"action": action}, name=action)
        for action in ("revise", "return", "withdraw")
    ),
]
urlpatterns = [
    path("bridges/<int:bridge_id>/inspections/", reports.of_bridge, name="bridge"),
    path("bridges/<int:bridge_id>/inspections/new/", reports.create, name="create"),
    path("inspections/", reports.unapproved, name="unapproved"),
    path("inspections/<int:inspection_id>/", include(_of_report)),
    path("photos/<int:photo_id>/", photos.show, name="photo"),
    path("photos/<int:photo_id>/small/", photos.show, {"small": True}, name="thumbnail"),
    path("photos/<int:photo_id>/marked/", photos.show, {"marked": True}, name="marked_photo"),
    path("photos/<int:photo_id>/change/", photos.change, name="change_photo"),
    path("defects/critical/", items.critical, name="critical"),
    path("defects/<int:item_id>/", items.detail, name="item"),
    path("defects/<int:item_id>/reopen/", items.reopen, name="reopen"),
    path("settings/approval/", setting_page(APPROVAL), name="policy"),
]
