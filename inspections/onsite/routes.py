from django.urls import path

from inspections.onsite import api

urlpatterns = [
    path("onsite/assigned/", api.AssignedView.as_view(), name="onsite-assigned"),
    path("onsite/packs/<int:bridge_id>/", api.PackView.as_view(), name="onsite-pack"),
    path("onsite/reports/", api.ReportView.as_view(), name="onsite-reports"),
]
