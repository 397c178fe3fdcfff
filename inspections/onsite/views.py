import hashlib
import json
from pathlib import Path

from django.conf import settings
from django.http import HttpResponse, JsonResponse
from django.middleware.csrf import get_token
from django.template.loader import render_to_string
from django.templatetags.static import static
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from bms.core.access import UserRequest, requires
from bms.core.models import Role
from inspections.specs.marks import MOST_MARKS, MOST_POINTS
from inspections.specs.scale import SCALE

_SHARED_FILES = ("css/site.css", "icon.svg", "inspections/inspections.css")
_ICONS = (
    *("camera", "chevron-left", "chevron-right", "circle", "download", "image"),
    *("move-up-right", "pencil", "plus", "send", "trash-2", "undo-2"),
)
# In the page and not in a pack, so that bridges taken along by an earlier release have them too.
_CONSTANTS = {
    "scale": [[value, *words] for value, words in SCALE.items()],
    "most_marks": MOST_MARKS,
    "most_points": MOST_POINTS,
}


def _shell() -> str:
    # Rendered without the request: devices keep this page, so it must hold nothing of a user's.
    return render_to_string("onsite/index.html", {"icons": _ICONS, "constants": _CONSTANTS})


@requires(Role.INSPECTOR)
@require_safe
def index(request: UserRequest) -> HttpResponse:
    return HttpResponse(_shell())


@requires(Role.INSPECTOR)
@require_safe
@never_cache
def worker(request: UserRequest) -> HttpResponse:
    """The service worker. Its text changes with any of the app's files, which renews devices."""
    root = Path(settings.ASSETS_DIR) / "static"
    names = [*_SHARED_FILES, *(f"onsite/{each.name}" for each in sorted(root.glob("onsite/*")))]
    digest = hashlib.sha256(_shell().encode())
    for name in names:
        digest.update((root / name).read_bytes())
    release = {
        "cache": f"onsite-{digest.hexdigest()[:16]}",
        "files": [reverse("onsite:index"), *map(static, names)],
    }
    script = render_to_string("onsite/worker.js", {"release": json.dumps(release)})
    return HttpResponse(script, content_type="text/javascript")


@requires(Role.INSPECTOR)
@require_safe
@never_cache
def session(request: UserRequest) -> JsonResponse:
    return JsonResponse({"csrf_token": get_token(request), "user": request.user.username})
