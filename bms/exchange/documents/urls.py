from django.urls import path

from bms.exchange.documents import views

app_name = "documents"
urlpatterns = [
    path("bridges/<int:bridge_id>/documents/", views.of_bridge, name="bridge"),
    path("bridges/<int:bridge_id>/photo/", views.change_photo, name="change_photo"),
    path("bridges/<int:bridge_id>/photo.jpg", views.photo, name="photo"),
    path("bridges/<int:bridge_id>/photo-small.jpg", views.photo, {"small": True}, name="thumbnail"),
    path("documents/<int:document_id>/", views.download, name="download"),
    path("documents/<int:document_id>/edit/", views.edit, name="edit"),
    path("documents/<int:document_id>/remove/", views.remove, name="remove"),
    path("settings/owner/", views.owner, name="owner"),
    path("settings/owner/logo.png", views.logo, name="logo"),
]
