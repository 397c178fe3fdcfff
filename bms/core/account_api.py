from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.generics import RetrieveUpdateAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet, ReadOnlyModelViewSet

from bms.core import accounts
from bms.core.api.access import user_of
from bms.core.api.versions import ETagMixin, expected_version
from bms.core.models import Role, Token, User


class UserSerializer(serializers.ModelSerializer[User]):
    class Meta:
        model = User
        fields = ("id", "version", *accounts.MANAGED_FIELDS)


class AccountSerializer(serializers.ModelSerializer[User]):
    class Meta:
        model = User
        read_only_fields = ("id", "username", "role", "organisation", "district")
        fields = (*read_only_fields, "first_name", "last_name", "units", "own_units")
        extra_kwargs = {"units": {"allow_blank": False}}

    def update(self, instance: User, validated_data: dict[str, Any]) -> User:
        sent = validated_data
        if "units" in sent and (sent["units"] != instance.units or "own_units" not in sent):
            sent["own_units"] = True
        elif sent.get("own_units") is False:
            sent["units"] = ""
        for field, value in validated_data.items():
            setattr(instance, field, value)
        instance.save(update_fields=list(validated_data))
        return instance


class PasswordLinkSerializer(serializers.Serializer[Any]):
    link = serializers.CharField()


class TokenSerializer(serializers.ModelSerializer[Token]):
    class Meta:
        model = Token
        fields = ("id", "user", "label", "prefix", "created_at", "expires_at", "revoked_at")
        read_only_fields = fields


class AccountView(RetrieveUpdateAPIView[User]):
    """The account that the token belongs to."""

    serializer_class = AccountSerializer
    write_role = Role.VIEWER

    def get_object(self) -> User:
        return user_of(self.request)


class UserViewSet(
    ETagMixin, mixins.CreateModelMixin, mixins.UpdateModelMixin, ReadOnlyModelViewSet[User]
):
    """Users, for admins. Switch one off with `is_active`; none is ever deleted."""

    queryset = User.objects.none()
    serializer_class = UserSerializer
    read_role = write_role = Role.ADMIN

    def get_queryset(self) -> QuerySet[User]:
        return accounts.managed_by(user_of(self.request))

    def perform_create(self, serializer: Any) -> None:
        admin = user_of(self.request)
        serializer.instance = accounts.save_user(User(), serializer.validated_data, admin)

    def perform_update(self, serializer: Any) -> None:
        admin, version = user_of(self.request), expected_version(self.request)
        accounts.save_user(serializer.instance, serializer.validated_data, admin, version)

    @extend_schema(request=None, responses=PasswordLinkSerializer)
    @action(detail=True, methods=["post"], url_path="password-link")
    def password_link(self, request: Request, pk: str) -> Response:
        """A link with which the user sets a password. It also lifts a lockout."""
        return Response({"link": accounts.password_link(self.get_object())})


class TokenViewSet(mixins.ListModelMixin, mixins.DestroyModelMixin, GenericViewSet[Token]):
    """Deleting a token revokes it. A token cannot make another, which would outlive it."""

    queryset = Token.objects.none()
    serializer_class = TokenSerializer
    write_role = Role.VIEWER

    def get_queryset(self) -> QuerySet[Token]:
        return accounts.tokens_for(user_of(self.request))

    def perform_destroy(self, instance: Token) -> None:
        instance.revoke()
