from django.urls import include, path

from inspections.knowledge import views

app_name = "knowledge"
_pages = [
    path("", views.index, name="index"),
    path("matrices/", views.matrix, name="matrix"),
    path("diagnose/", views.diagnose, name="diagnose"),
    path("import/", views.import_file, name="import"),
    path("export/<str:file_type>/", views.export, name="export"),
    path("new/<str:kind>/", views.add, name="add"),
    path("entries/<path:code>/edit/", views.edit, name="edit"),
    path("entries/<path:code>/delete/", views.delete, name="delete"),
    path("entries/<path:code>/restore/", views.restore, name="restore"),
    # A path, so that a link can be made for whatever a report gives as a code.
    path("entries/<path:code>/", views.entry, name="entry"),
]
urlpatterns = [path("knowledge/", include(_pages))]
