from django.urls import include, path

from bms.bridges import views

app_name = "bridges"
_of_bridge = [
    path("data/", views.data, name="data"),
    path("edit/", views.edit, name="edit"),
    path("archive/", views.archive, {"archived": True}, name="archive"),
    path("restore/", views.archive, {"archived": False}, name="restore"),
    path("history/", views.history, name="history"),
    path("sections/new/", views.add_section, name="add_section"),
    path("sections/<int:section_id>/edit/", views.edit_section, name="edit_section"),
    path("sections/<int:section_id>/remove/", views.remove_section, name="remove_section"),
]
urlpatterns = [
    path("bridges/", views.bridge_list, name="list"),
    path("bridges/new/", views.create, name="create"),
    path("bridges/<int:bridge_id>/", include(_of_bridge)),
]
