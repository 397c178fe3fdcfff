"""What has been typed in each step, kept in the session until the bridge is saved."""

import secrets
from dataclasses import asdict, dataclass, field
from typing import Self

from django.http import HttpRequest, QueryDict

_KEY = "first_steps"
_MOST = 8  # Each of a user's tabs can have its own.
_NOT_ANSWERS = ("csrfmiddlewaretoken", "#go", "#add", "#remove", "#refresh")


@dataclass
class Draft:
    bridge: int | None  # The one that is being described, if it exists already.
    token: str = field(default_factory=lambda: secrets.token_hex(6))
    structure: str = ""
    posts: dict[str, str] = field(default_factory=dict)  # By step, as posted.
    saved_as: int | None = None

    @classmethod
    def find(cls, request: HttpRequest, bridge: int | None) -> Self | None:
        asked = request.GET.get("draft"), bridge
        stored = request.session.get(_KEY, ())
        return next((cls(**e) for e in stored if (e["token"], e["bridge"]) == asked), None)

    def keep(self, request: HttpRequest) -> None:
        others = [each for each in request.session.get(_KEY, ()) if each["token"] != self.token]
        request.session[_KEY] = [*others, asdict(self)][-_MOST:]

    def take(self, step: str, post: QueryDict) -> None:
        answers = post.copy()
        for name in _NOT_ANSWERS:
            answers.pop(name, None)
        self.posts[self._key(step)] = answers.urlencode()

    def posted(self, step: str) -> QueryDict | None:
        stored = self.posts.get(self._key(step))
        return None if stored is None else QueryDict(stored)

    def _key(self, step: str) -> str:
        """Each type has dimensions and steel of its own, which a change of mind leaves alone."""
        return f"{self.structure} {step}" if step in ("size", "steel", "inventory") else step
