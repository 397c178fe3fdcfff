"""Finding the bridge that a request is about."""

from typing import Any

from django.shortcuts import get_object_or_404
from rest_framework import serializers

from bms.bridges.models import Bridge
from bms.core.access import SAFE_METHODS
from bms.core.models import Conflict


def get_bridge(request: Any, bridge_id: int) -> Bridge:
    """404 unless the user may see it. An archived bridge can be read but not changed."""
    bridge = get_object_or_404(Bridge.objects.visible_to(request.user, archived=True), pk=bridge_id)
    if request.method not in SAFE_METHODS:
        check_not_archived(bridge)
    return bridge


def check_not_archived(bridge: Bridge) -> None:
    if bridge.archived:
        raise Conflict("The bridge is archived. Restore it before changing anything.")


class BridgeField(serializers.PrimaryKeyRelatedField[Bridge]):
    """The id of a bridge that the user may see and that is not archived."""

    def __init__(self, **options: Any) -> None:
        super().__init__(queryset=Bridge.objects.none(), **options)

    def get_queryset(self) -> Any:
        return Bridge.objects.visible_to(self.context["request"].user)

    def to_internal_value(self, data: Any) -> Bridge:
        return super().to_internal_value(serializers.IntegerField().run_validation(data))
