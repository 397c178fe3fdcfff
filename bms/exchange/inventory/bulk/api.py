from dataclasses import asdict
from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from bms.bridges.filters import BridgeFilter
from bms.bridges.models import Bridge
from bms.core.api.access import user_of
from bms.core.api.serializers import JobSerializer, SpecField, validated
from bms.core.bulk import among
from bms.core.models import Job, User
from bms.core.spec import refuse
from bms.exchange.inventory.bulk import changes


class BulkRequestSerializer(serializers.Serializer[Any]):
    bridges = serializers.ListField(
        child=serializers.IntegerField(min_value=1, max_value=2**62),
        required=False,
        max_length=changes.MOST,
        help_text="Their ids. Give these or `filters`.",
    )
    filters = serializers.DictField(
        child=serializers.CharField(),
        required=False,
        help_text="Those of the map, such as `district`. `{}` is all that are not archived.",
    )
    change = SpecField(changes.BulkChange)
    dry_run = serializers.BooleanField(default=False, help_text="Only check it, and count.")


class _RefusalSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    reference = serializers.CharField(allow_blank=True)
    reason = serializers.CharField()


class BulkOutcomeSerializer(serializers.Serializer[Any]):
    changed = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    refused = serializers.IntegerField()
    refusals = _RefusalSerializer(many=True, help_text="The first 200.")


class BulkAnswerSerializer(serializers.Serializer[Any]):
    count = serializers.IntegerField(help_text="The bridges chosen.")
    outcome = BulkOutcomeSerializer(allow_null=True)
    job = JobSerializer(allow_null=True, help_text="For over 50. Its `result` is the outcome.")


class BulkChangeView(APIView):
    """Change many bridges, each as if by hand. One that refuses the change stops no other."""

    @extend_schema(
        request=BulkRequestSerializer,
        responses={200: BulkAnswerSerializer, 202: BulkAnswerSerializer},
    )
    def post(self, request: Request) -> Response:
        sent, user = validated(BulkRequestSerializer, request.data), user_of(request)
        chosen = _chosen(sent, user).order_by("pk").values_list("pk", flat=True)
        ids = list(chosen[: changes.MOST + 1])
        if unknown := set(sent.get("bridges", ())) - set(ids):
            refuse("bridges", f"You have no bridge with the id {min(unknown)}.")
        answer: dict[str, Any] = {"count": len(ids), "outcome": None, "job": None}
        if sent["dry_run"]:
            changes.check(sent["change"], len(ids), user)
            return Response(answer)
        started = changes.start(sent["change"], ids, user)
        if isinstance(started, Job):
            return Response(answer | {"job": JobSerializer(started).data}, status=202)
        return Response(answer | {"outcome": asdict(started)})


def _chosen(sent: dict[str, Any], user: User) -> QuerySet[Bridge]:
    if ("bridges" in sent) == ("filters" in sent):
        refuse("bridges", "Give either `bridges` or `filters`.")
    if "bridges" in sent:
        return Bridge.objects.visible_to(user, archived=True).filter(among("pk", sent["bridges"]))
    # A filter that was passed over would widen the change.
    filters = BridgeFilter(sent["filters"], Bridge.objects.visible_to(user))
    for name in sent["filters"]:
        if name not in filters.filters:
            refuse(("filters", name), f"The filters are {', '.join(filters.filters)}.")
        if name in filters.errors or filters.form.cleaned_data[name] is None:
            refuse(("filters", name), "That is not one of this filter's values.")
    return filters.qs
