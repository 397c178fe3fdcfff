from django.urls import path

from reliability.first_steps import views

app_name = "first_steps"
urlpatterns = [
    path("bridges/enter/", views.new, name="new"),
    path("bridges/<int:bridge_id>/describe/", views.describe, name="describe"),
]
