from typing import Any

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.viewsets import ModelViewSet

from bms.bridges.api import RecordSerializer
from bms.core.access import check_site_wide
from bms.core.api.access import user_of
from bms.core.api.versions import ETagMixin, expected_version
from bms.core.models import Role
from bms.exchange.webhooks.models import Webhook, WebhookSpec
from bms.exchange.webhooks.services import save_webhook


class WebhookSerializer(RecordSerializer):
    spec = WebhookSpec
    secret = serializers.CharField(read_only=True, help_text="The key of its signatures.")


class WebhookViewSet(ETagMixin, ModelViewSet[Webhook]):
    """Webhooks, for admins who are not limited to some bridges."""

    queryset = Webhook.objects.all()
    serializer_class = WebhookSerializer

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        check_site_wide(user_of(request), Role.ADMIN)

    def perform_create(self, serializer: Any) -> None:
        serializer.instance = save_webhook(Webhook(), serializer.validated_data["spec"])

    def perform_update(self, serializer: Any) -> None:
        version = expected_version(self.request)
        save_webhook(serializer.instance, serializer.validated_data["spec"], version)
