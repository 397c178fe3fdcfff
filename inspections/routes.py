from django.urls import path
from rest_framework.routers import SimpleRouter

from bms.core.setting_views import setting_route
from inspections import api
from inspections.policy import APPROVAL

router = SimpleRouter()
router.register("inspections", api.InspectionViewSet, "inspection")
router.register("photos", api.PhotoViewSet, "photo")
router.register("defects", api.ItemViewSet, "defect")
urlpatterns = [*router.urls, path("settings/approval/", setting_route(APPROVAL), name="approval")]
