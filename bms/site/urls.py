from importlib.util import find_spec

from django.conf import settings
from django.urls import URLResolver, include, path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from bms.core.api.routing import viewset
from bms.site import job_views, views
from bms.site.dashboard import views as dashboard
from bms.site.job_api import JobViewSet


def _routes(module: str) -> list[URLResolver]:
    """Each app's `urls` holds its pages and its `routes` its part of the API."""
    names = (f"{app}.{module}" for app in settings.PROJECT_APPS if app != "bms.site")
    return [path("", include(name)) for name in names if find_spec(name)]


_api = [
    path("schema/", SpectacularAPIView.as_view(), name="schema"),
    *viewset("jobs", JobViewSet, "job"),
    *_routes("routes"),
]
_reference = SpectacularSwaggerSplitView.as_view(
    url_name="api:schema", template_name="site/api_docs.html"
)

handler400 = "bms.core.faults.bad_request"
handler500 = "bms.core.faults.server_error"
urlpatterns = [
    path("", dashboard.home, name="home"),
    path("checklist/hide/", dashboard.hide_checklist, name="hide_checklist"),
    path("healthz", views.health, name="health"),
    path("bridges/<int:bridge_id>/", views.bridge_overview, name="bridge"),
    path("jobs/<int:job_id>/", job_views.detail, name="job"),
    path("jobs/<int:job_id>/progress/", job_views.progress, name="job_progress"),
    path("jobs/<int:job_id>/retry/", job_views.retry, name="job_retry"),
    path("status/", job_views.status, name="status"),
    path("api/docs/", _reference, name="api_docs"),
    path("api/v1/", include((_api, "api"))),
    *_routes("urls"),
]
