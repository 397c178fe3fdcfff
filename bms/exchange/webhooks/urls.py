from django.urls import path

from bms.exchange.webhooks import views

app_name = "webhooks"
urlpatterns = [
    path("settings/webhooks/", views.webhook_list, name="list"),
    path("settings/webhooks/new/", views.edit, name="new"),
    path("settings/webhooks/<int:webhook_id>/", views.edit, name="edit"),
    path("settings/webhooks/<int:webhook_id>/remove/", views.remove, name="remove"),
]
