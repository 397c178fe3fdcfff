from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from bms.core.access import check_site_wide
from bms.core.api.access import user_of
from bms.core.api.serializers import validated
from bms.core.models import Role
from bms.site.demo import services


class DemoSerializer(serializers.Serializer[Any]):
    bridges = serializers.IntegerField(help_text="How many were loaded, or removed.")


class _Removal(serializers.Serializer[Any]):
    other_examples = serializers.BooleanField(
        default=False, help_text="Also every other bridge that is marked as an example."
    )


class DemoView(APIView):
    write_role = Role.ADMIN

    @extend_schema(request=None, responses={201: DemoSerializer})
    def post(self, request: Request) -> Response:
        """Load the example county into a site that has no real bridge."""
        check_site_wide(user_of(request), Role.ADMIN)
        services.check_site_is_empty()
        return Response({"bridges": services.load(user_of(request))}, 201)

    @extend_schema(parameters=[_Removal], responses={200: DemoSerializer})
    def delete(self, request: Request) -> Response:
        """Remove the example county, with all that was added to its bridges."""
        check_site_wide(user_of(request), Role.ADMIN)
        others = validated(_Removal, request.query_params)["other_examples"]
        return Response({"bridges": services.remove(other_examples_too=others)})
