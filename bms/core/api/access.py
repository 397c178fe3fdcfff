"""Tokens and roles in the API."""

from typing import Any, cast

from rest_framework import authentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.permissions import BasePermission
from rest_framework.request import Request

from bms.core.access import SAFE_METHODS, check_role, check_site_wide
from bms.core.models import Role, Token, User


class TokenAuthentication(authentication.TokenAuthentication):
    def authenticate_credentials(self, key: str) -> tuple[User, Token]:
        token = Token.objects.select_related("user").filter(digest=Token.digest_of(key)).first()
        if token is None or not token.is_valid or not token.user.is_active:
            raise AuthenticationFailed("The token is unknown, expired or revoked.")
        return token.user, token


class HasRole(BasePermission):
    """Viewers read and engineers write, unless the view sets `read_role` or `write_role`."""

    def has_permission(self, request: Request, view: Any) -> bool:
        if not request.user.is_authenticated:
            return False
        if request.method in SAFE_METHODS:
            check_role(user_of(request), getattr(view, "read_role", Role.VIEWER))
        else:
            check_role(user_of(request), getattr(view, "write_role", Role.ENGINEER))
        return True


class SiteWideMixin:
    """For views whose changes reach every bridge. Put it before the view's base."""

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)  # type: ignore[misc]
        if request.method not in SAFE_METHODS:
            check_site_wide(user_of(request), Role.ENGINEER)


def user_of(request: Request) -> User:
    return cast(User, request.user)
