from django.urls import path

from bms.core.api.routing import viewset
from bms.exchange.documents import api

urlpatterns = [
    *viewset("documents", api.DocumentViewSet, "document"),
    path("bridges/<int:id>/documents/", api.UploadView.as_view(), name="bridge-documents"),
    path("bridges/<int:id>/photo/", api.BridgePhotoView.as_view(), name="bridge-photo"),
    path("bridges/<int:id>/photo/image/", api.BridgeImageView.as_view(), name="bridge-photo-image"),
    path("settings/owner/", api.OwnerView.as_view(), name="owner"),
    path("settings/owner/logo/", api.LogoView.as_view(), name="owner-logo"),
]
