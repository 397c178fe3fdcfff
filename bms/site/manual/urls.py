from django.urls import path

from bms.site.manual import views

app_name = "manual"
urlpatterns = [
    path("help/", views.contents, name="contents"),
    path("help/<path:name>", views.page, name="page"),
]
