"""Who may open a page. Signing in is required everywhere unless a view opts out."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase
from django.utils.http import url_has_allowed_host_and_scheme

from bms.core.models import Role, User

View = TypeVar("View", bound=Callable[..., HttpResponseBase])
SAFE_METHODS = ("GET", "HEAD", "OPTIONS")


class UserRequest(HttpRequest):
    """For annotations: a request that has passed the sign-in middleware."""

    user: User


def check_role(user: User, role: Role) -> None:
    if not user.has_role(role):
        raise PermissionDenied(f"This needs the role {role.value}; yours is {user.role}.")


def check_site_wide(user: User, role: Role) -> None:
    """For changes that reach every bridge, such as prices or the knowledge base."""
    check_role(user, role)
    if not user.sees_everything:
        raise PermissionDenied(
            "This affects every bridge, and your account is limited to some of them."
        )


def requires(role: Role, *, to_read: Role | None = None) -> Callable[[View], View]:
    """Limit a view to `role` and above. With `to_read`, a lower role may look."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: UserRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            check_role(
                request.user, to_read if to_read and request.method in SAFE_METHODS else role
            )
            return view(request, *args, **kwargs)

        return cast(View, guarded)

    return decorate


def back_to(request: HttpRequest, default: str) -> str:
    """The page that the request came from, if it is one of ours."""
    page = request.headers.get("Referer", "")
    return page if url_has_allowed_host_and_scheme(page, request.get_host()) else default
