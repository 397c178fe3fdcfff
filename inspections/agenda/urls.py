from django.urls import include, path

from bms.core.setting_views import setting_page
from inspections.agenda import views
from inspections.agenda.exports import FILE_TYPES
from inspections.agenda.regimes import REGIMES, regime_choices

app_name = "agenda"
_pages = [
    path("", views.agenda_list, name="list"),
    path("calendar/", views.calendar, name="calendar"),
    path("assign/", views.assign, name="assign"),
    path("reminders/", views.my_reminders, name="reminders"),
    path("feeds/<int:feed_id>/revoke/", views.revoke_feed, name="revoke_feed"),
    path("feeds/<slug:secret>.ics", views.feed, name="feed"),
    *(path(f"export.{each}", views.export, {"file_type": each}, name=each) for each in FILE_TYPES),
]
urlpatterns = [
    path("agenda/", include(_pages)),
    path("bridges/<int:bridge_id>/inspections/regime/", views.bridge_regime, name="bridge_regime"),
    path(
        "settings/regimes/",
        setting_page(REGIMES, lambda: {"default": regime_choices()}),
        name="regimes",
    ),
]
