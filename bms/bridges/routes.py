from rest_framework.routers import SimpleRouter

from bms.bridges import api

router = SimpleRouter()
router.register("bridges", api.BridgeViewSet, "bridge")
router.register("sections", api.SectionViewSet, "section")
urlpatterns = router.urls
