from django.urls import path

from reliability.laboratory import api

_INSPECTION = "inspections/<int:inspection_id>"
urlpatterns = [
    path("laboratory/chloride-fits/", api.FitView.as_view(), name="chloride-fits"),
    path("laboratory/half-cell-maps/", api.MapView.as_view(), name="half-cell-maps"),
    path(f"{_INSPECTION}/upload-results/", api.UploadView.as_view(), name="upload-results"),
    path(f"{_INSPECTION}/laboratory/", api.SavedView.as_view(), name="inspection-laboratory"),
]
