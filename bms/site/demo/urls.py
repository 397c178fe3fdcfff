from django.urls import path

from bms.site.demo import views

app_name = "demo"
urlpatterns = [
    path("demo/load/", views.load, name="load"),
    path("demo/remove/", views.remove, name="remove"),
]
