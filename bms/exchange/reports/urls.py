from django.urls import path

from bms.exchange.reports import views
from bms.exchange.reports.summary.views import summary

app_name = "reports"
urlpatterns = [
    path("bridges/<int:bridge_id>/summary.pdf", summary, name="summary"),
    path("inspections/<int:inspection_id>/report.pdf", views.pdf, name="pdf"),
    path("bridges/<int:bridge_id>/rating/sheet.pdf", views.rating_pdf, name="rating"),
    path("programmes/<int:programme_id>/programme.pdf", views.programme, name="programme"),
]
