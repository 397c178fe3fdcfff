from rest_framework.routers import SimpleRouter

from repair.programmes.api import ProgrammeViewSet

router = SimpleRouter()
router.register("programmes", ProgrammeViewSet, "programme")
urlpatterns = router.urls
