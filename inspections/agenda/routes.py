from django.urls import path
from rest_framework.routers import SimpleRouter

from bms.core.setting_views import setting_route
from inspections.agenda import api
from inspections.agenda.regimes import REGIMES

router = SimpleRouter()
router.register("agenda", api.AgendaViewSet, "agenda")
router.register("calendar-feeds", api.FeedViewSet, "feed")
urlpatterns = [
    *router.urls,
    path("account/digest/", api.DigestView.as_view(), name="digest"),
    path("bridges/<int:bridge_id>/regime/", api.BridgeRegimeView.as_view(), name="bridge-regime"),
    path("settings/regimes/", setting_route(REGIMES), name="regimes"),
]
