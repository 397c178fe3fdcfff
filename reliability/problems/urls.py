from django.urls import path

from reliability.problems import views

app_name = "problems"
urlpatterns = [
    path("problems/", views.problem, name="new"),
    path("problems/<int:job_id>/", views.problem, name="detail"),
]
