from rest_framework.routers import SimpleRouter

from bms.exchange.webhooks.api import WebhookViewSet

router = SimpleRouter()
router.register("webhooks", WebhookViewSet, "webhook")
urlpatterns = router.urls
