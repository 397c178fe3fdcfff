from django.urls import include, path

from repair.programmes import views

app_name = "programmes"
_of_programme = [
    path("", views.detail, name="detail"),
    path("edit/", views.edit, name="edit"),
    path("copy/", views.edit, {"copy": True}, name="copy"),
    path("run/", views.run, name="run"),
    path("delete/", views.delete, name="delete"),
    path("programme.xlsx", views.export, name="export"),
]
urlpatterns = [
    path("programmes/", views.programme_list, name="list"),
    path("programmes/new/", views.edit, name="new"),
    path("programmes/<int:programme_id>/", include(_of_programme)),
]
