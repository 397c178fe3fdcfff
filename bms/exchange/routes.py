from django.urls import path

from bms.exchange import api

urlpatterns = [
    path("bridge-files/", api.LoadView.as_view(), name="bridge-files"),
    path("bridge-files/schema/", api.JSONSchemaView.as_view(), name="bridge-file-schema"),
    path("bridges/<int:bridge_id>/file/", api.BridgeFileView.as_view(), name="bridge-file"),
]
