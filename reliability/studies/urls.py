from django.urls import include, path

from reliability.studies import views

app_name = "studies"
_of_bridge = [
    path("service-life/", views.service_life, name="service_life"),
    path("results/", views.evidence, name="evidence"),
    path("sensitivity/", views.sensitivity, name="sensitivity"),
]
urlpatterns = [path("bridges/<int:bridge_id>/reliability/", include(_of_bridge))]
