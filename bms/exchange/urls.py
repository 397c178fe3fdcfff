from django.urls import path

from bms.exchange import views

app_name = "exchange"
urlpatterns = [
    path("bridges/load/", views.load, name="load"),
    path("bridges/<int:bridge_id>/file/", views.bridge_file, name="bridge_file"),
    path(
        "bridges/<int:bridge_id>/reliability/<int:assessment_id>/file/",
        views.assessment_file,
        name="assessment_file",
    ),
]
