"""The page and the API route of an owner's setting."""

from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from rest_framework import serializers
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from bms.core.access import UserRequest, check_site_wide, requires
from bms.core.api.access import user_of
from bms.core.api.serializers import SpecSerializer, validated
from bms.core.api.versions import ETagMixin, expected_version
from bms.core.forms import Choices, SpecForm, form_page
from bms.core.owner_settings import OwnerSetting

# In a page's query: go to the front page after saving, as its checklist wants.
THEN_HOME = "then-home"


def setting_page(
    setting: OwnerSetting[Any], choices: Callable[[], Choices] = dict
) -> Callable[[UserRequest], HttpResponse]:
    @requires(setting.role)
    def page(request: UserRequest) -> HttpResponse:
        value, version = setting.read_with_version()
        form = SpecForm(setting.spec, request, value, version=version, choices=choices())
        if request.method == "POST":
            check_site_wide(request.user, setting.role)
        if form.is_valid():
            with form.showing_errors():
                setting.write(form.value, form.version)
                messages.success(request, "Saved.")
                return redirect("home" if THEN_HOME in request.GET else request.path)
        return form_page(request, form, setting.title, lead=setting.introduction)

    return page


def setting_route(setting: OwnerSetting[Any]) -> Callable[..., Any]:
    fields = {"spec": setting.spec, "version": serializers.IntegerField(read_only=True)}
    serializer = type(f"{setting.spec.__name__}SettingSerializer", (SpecSerializer,), fields)

    class SettingView(ETagMixin, GenericAPIView[Any]):
        __doc__ = f"{setting.title}. {setting.introduction}"
        serializer_class = serializer
        write_role = setting.role
        pagination_class = None
        filter_backends = ()

        def get(self, request: Request) -> Response:
            value, version = setting.read_with_version()
            return Response(serializer(SimpleNamespace(spec=value, version=version)).data)

        def put(self, request: Request) -> Response:
            check_site_wide(user_of(request), setting.role)
            sent = validated(serializer, request.data)
            setting.write(sent["spec"], expected_version(request))
            return self.get(request)

    return SettingView.as_view()
