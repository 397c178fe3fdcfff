from django.urls import path

from bms.core.api.routing import viewset
from bms.core.setting_views import setting_route
from bms.exchange.inventory import api, import_api
from bms.exchange.inventory.bulk.api import BulkChangeView
from bms.exchange.inventory.tiles import STREET_MAP

urlpatterns = [
    *viewset("imports", import_api.ImportViewSet, "import"),
    path("bridges/<int:bridge_id>/inventory/", api.RecordView.as_view(), name="bridge-inventory"),
    path("exports/bridges.<slug:kind>", api.ExportView.as_view(), name="export"),
    path("bulk-changes/", BulkChangeView.as_view(), name="bulk-change"),
    path("map/", api.MapView.as_view(), name="map"),
    path("settings/street-map/", setting_route(STREET_MAP), name="street-map"),
]
