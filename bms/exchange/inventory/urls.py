from django.urls import path

from bms.exchange.inventory import map_views, views
from bms.exchange.inventory.bulk import views as bulk

app_name = "inventory"
urlpatterns = [
    path("map/", map_views.map_page, name="map"),
    path("map/outlines.json", map_views.map_outlines, name="outlines"),
    path("map/tiles/", map_views.switch_tiles, name="tiles"),
    path("bridges/bulk/", bulk.change, name="bulk"),
    path("bridges/bulk/<int:job_id>/", bulk.outcome, name="bulk_outcome"),
    path("export/bridges.<slug:kind>", views.export, name="export"),
    path("imports/", views.imports, name="imports"),
    path("imports/<int:import_id>/", views.one_import, name="import"),
    path("imports/<int:import_id>/discard/", views.discard, name="discard"),
    path("imports/<int:import_id>/decide/", views.decide, name="decide"),
    path("imports/<int:import_id>/undo/", views.undo, name="undo"),
    path("imports/<int:import_id>/rejected.csv", views.rejected, name="rejected"),
    path("imports/<int:import_id>/warnings.csv", views.warnings, name="warnings"),
]
