from django.urls import path
from rest_framework.routers import SimpleRouter

from inspections.knowledge import api

router = SimpleRouter()
router.register("defect-types", api.DefectTypeViewSet, "defect-type")
router.register("knowledge/causes", api.CauseViewSet, "knowledge-cause")
router.register("knowledge/methods", api.MethodViewSet, "knowledge-method")
router.register("knowledge/techniques", api.TechniqueViewSet, "knowledge-technique")
urlpatterns = [
    *router.urls,
    path("knowledge/diagnosis/", api.DiagnosisView.as_view(), name="knowledge-diagnosis"),
    path("knowledge/export/", api.ExportView.as_view(), name="knowledge-export"),
    path("knowledge/import/", api.ImportView.as_view(), name="knowledge-import"),
]
