from django.urls import include, path

from reliability.studies import api

_of_assessment = [
    path("evidence/", api.EvidenceView.as_view(), name="assessment-evidence"),
    path("sensitivity/", api.SensitivityView.as_view(), name="assessment-sensitivity"),
]
urlpatterns = [path("assessments/<int:assessment_id>/", include(_of_assessment))]
