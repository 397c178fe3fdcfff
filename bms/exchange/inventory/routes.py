from django.urls import path
from rest_framework.routers import SimpleRouter

from bms.exchange.inventory import api, import_api

router = SimpleRouter()
router.register("imports", import_api.ImportViewSet, "import")
router.register("element-surveys", api.ElementSurveyViewSet, "element-survey")
urlpatterns = [
    *router.urls,
    path("bridges/<int:bridge_id>/inventory/", api.RecordView.as_view(), name="bridge-inventory"),
    path("exports/bridges.<slug:kind>", api.ExportView.as_view(), name="export"),
    path("map/", api.MapView.as_view(), name="map"),
]
