from django.urls import path

from reliability.laboratory import views

app_name = "laboratory"
urlpatterns = [
    path("laboratory/chlorides/", views.fit, name="fit"),
    path("laboratory/half-cell/", views.half_cell_map, name="map"),
    path("inspections/<int:inspection_id>/results/", views.saved_results, name="results"),
    path("inspections/<int:inspection_id>/results/upload/", views.upload_results, name="upload"),
]
