from django.urls import path

from inspections.onsite import views

app_name = "onsite"
urlpatterns = [
    path("onsite/", views.index, name="index"),
    path("onsite/worker.js", views.worker, name="worker"),
    path("onsite/session/", views.session, name="session"),
]
