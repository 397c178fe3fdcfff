from django.urls import path

from bms.exchange.reports import views
from bms.exchange.reports.summary.views import SummaryView

urlpatterns = [
    path("bridges/<int:id>/summary/pdf/", SummaryView.as_view(), name="bridge-summary-pdf"),
    path("inspections/<int:inspection_id>/pdf/", views.PdfView.as_view(), name="inspection-pdf"),
    path("bridges/<int:id>/rating/pdf/", views.RatingPdfView.as_view(), name="bridge-rating-pdf"),
    path(
        "programmes/<int:programme_id>/pdf/", views.ProgrammePdfView.as_view(), name="programme-pdf"
    ),
]
