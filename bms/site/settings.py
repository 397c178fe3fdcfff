"""Settings. docs/operating.md lists the environment variables that are read here."""

import os
from datetime import timedelta
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import dj_database_url

from bms import __version__
from bms.site.environment import data_dir, secret_key


def _text(name: str, default: str = "") -> str:
    return os.environ.get(name) or default


def _flag(name: str) -> bool:
    return _text(name).lower() in ("1", "true", "yes")


def _package_dir(name: str) -> Path:
    spec = find_spec(name)
    assert spec and spec.origin
    return Path(spec.origin).parent


# A wheel carries templates, static files, examples and docs in the package; a checkout, beside it.
_PACKAGE = Path(__file__).resolve().parent.parent
ASSETS_DIR = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
DATA_DIR = data_dir()
MEDIA_ROOT = DATA_DIR / "files"
STORAGES = {
    "default": {"BACKEND": "bms.core.storage.WholeFileStorage"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}

SECRET_KEY = secret_key()
DEBUG = _flag("BMS_DEBUG")
SITE_URL = _text("BMS_URL", "http://127.0.0.1:8000").rstrip("/")
_HTTPS = SITE_URL.startswith("https://")
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", urlsplit(SITE_URL).hostname or "localhost"]
CSRF_TRUSTED_ORIGINS = [SITE_URL]
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = _HTTPS
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = _HTTPS
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if _HTTPS else 0
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if _HTTPS else None
SECURE_REDIRECT_EXEMPT = [r"^healthz$"]

PROJECT_APPS = [
    "bms.site",
    "bms.site.demo",
    "bms.site.manual",
    "bms.site.search",
    "bms.exchange",
    "bms.exchange.documents",
    "bms.exchange.inventory",
    "bms.exchange.webhooks",
    "repair",
    "repair.programmes",
    "reliability",
    "reliability.along_girder",
    "reliability.first_steps",
    "reliability.laboratory",
    "reliability.problems",
    "bms.exchange.reports",
    "reliability.screening",
    "reliability.cross_sections",
    "reliability.ratings",
    "reliability.studies",
    "inspections",
    "inspections.agenda",
    "inspections.elements",
    "inspections.knowledge",
    "inspections.onsite",
    "bms.bridges",
    "bms.core",
]
# What services ask before they keep a change to a bridge.
RECORD_VALIDATOR = "reliability.stored_record.record_problems"
INSTALLED_APPS = [
    *PROJECT_APPS,
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "django_filters",
    "django_htmx",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "rest_framework",
    "simple_history",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "csp.middleware.CSPMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "bms.core.middleware.ChunkedBodyMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "simple_history.middleware.HistoryRequestMiddleware",
    "bms.core.middleware.FaultMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "bms.site.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": [
                "django.templatetags.static",
                "django.contrib.humanize.templatetags.humanize",
                "bms.core.templatetags.core",
                "bms.site.manual.templatetags.manual",
            ],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "bms.site.navigation.menus",
            ],
        },
    }
]
FORM_RENDERER = "bms.core.forms.renderer.Renderer"

_database: Any = {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "bms.sqlite3"}
if _text("DATABASE_URL"):
    _database = dj_database_url.parse(
        _text("DATABASE_URL"), conn_max_age=60, conn_health_checks=True
    )
if _database["ENGINE"].endswith("sqlite3"):
    # Without IMMEDIATE, a transaction that reads and then writes fails instead of waiting.
    _database["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL",
        "timeout": 30,
        "transaction_mode": "IMMEDIATE",
    }
else:
    # A connection that goes silent, as in a failover, is given up within a minute.
    _keepalives = {"keepalives_idle": 30, "keepalives_interval": 10, "keepalives_count": 3}
    _timeouts = {"connect_timeout": 5, "tcp_user_timeout": 60_000}
    _database["OPTIONS"] = _keepalives | _timeouts | _database.get("OPTIONS", {})
    _database["DISABLE_SERVER_SIDE_CURSORS"] = _flag("BMS_DATABASE_POOLED")
DATABASES = {"default": _database}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

REDIS_URL = _text("REDIS_URL")
JOB_LEASE_SECONDS = float(_text("BMS_JOB_LEASE_SECONDS", "30"))
JOB_TIME_LIMIT_SECONDS = float(_text("BMS_JOB_TIME_LIMIT_SECONDS", "3600"))
WORKER_MEMORY_MB = float(_text("BMS_WORKER_MEMORY_MB", "750"))
# Bulk jobs that mostly wait for the network. A worker runs them beside its long job.
SIDE_TASKS = ["bms.exchange.webhooks.services.deliver"]

AUTH_USER_MODEL = "core.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {
        "NAME": "django.contrib.auth.password_validation.MinimumLengthValidator",
        "OPTIONS": {"min_length": 10},
    },
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "login"
LOGIN_REDIRECT_URL = "home"
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_LOCKOUT_TEMPLATE = "accounts/locked_out.html"
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False

EMAIL_HOST = _text("BMS_MAIL_HOST")
EMAIL_PORT = int(_text("BMS_MAIL_PORT", "587"))
EMAIL_HOST_USER = _text("BMS_MAIL_USER")
EMAIL_HOST_PASSWORD = _text("BMS_MAIL_PASSWORD")
# Port 465 speaks TLS from the start (RFC 8314); the others change to it with STARTTLS.
EMAIL_USE_SSL = not _flag("BMS_MAIL_WITHOUT_TLS") and EMAIL_PORT == 465
EMAIL_USE_TLS = not _flag("BMS_MAIL_WITHOUT_TLS") and not EMAIL_USE_SSL
EMAIL_TIMEOUT = 20
DEFAULT_FROM_EMAIL = _text("BMS_MAIL_FROM", "bms@localhost")

MAP_TILE_URL = _text("BMS_MAP_TILE_URL")
MAP_TILE_CREDIT = _text("BMS_MAP_TILE_CREDIT")
WEBHOOKS_ALLOW_PRIVATE = _flag("BMS_WEBHOOKS_ALLOW_PRIVATE")

_TILE_ORIGINS = ["{0.scheme}://{0.netloc}".format(urlsplit(MAP_TILE_URL))] if MAP_TILE_URL else []
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "script-src": ["'self'"],
        "style-src": ["'self'", "'unsafe-inline'"],  # Plotly sets styles inline.
        "img-src": ["'self'", "data:", "blob:", *_TILE_ORIGINS],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}

LANGUAGE_CODE = "en-gb"
USE_I18N = False
DATE_FORMAT = "j M Y"
DATETIME_FORMAT = "j M Y, H:i"
TIME_ZONE = _text("BMS_TIME_ZONE", "UTC")

STATIC_URL = "/static/"
STATICFILES_DIRS = [
    ASSETS_DIR / "static",
    ("plotly", _package_dir("plotly") / "package_data"),
    ("leaflet", _package_dir("leaflet") / "static" / "leaflet"),
]
WHITENOISE_USE_FINDERS = True
DATA_UPLOAD_MAX_MEMORY_SIZE = 10 * 2**20
DATA_UPLOAD_MAX_NUMBER_FIELDS = 50_000

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "bms.core.api.access.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["bms.core.api.access.HasRole"],
    "DEFAULT_PARSER_CLASSES": ["bms.core.api.parsing.JSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "bms.core.api.lists.Pagination",
    "DEFAULT_THROTTLE_CLASSES": ["rest_framework.throttling.UserRateThrottle"],
    "DEFAULT_THROTTLE_RATES": {"user": _text("BMS_API_RATE", "3000/minute")},
    "DEFAULT_SCHEMA_CLASS": "bms.core.api.schema.AutoSchema",
    "EXCEPTION_HANDLER": "bms.core.api.errors.handle_exception",
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Bridge management API",
    "VERSION": __version__,
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"validatorUrl": None, "docExpansion": "none"},
    "SERVE_PERMISSIONS": ["bms.core.api.access.HasRole"],
    "COMPONENT_SPLIT_REQUEST": True,
    # Enums stay inline: naming them after their fields makes unrelated ones collide.
    "POSTPROCESSING_HOOKS": ["bms.core.api.generators.for_generators"],
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"format": "%(asctime)s %(levelname)s %(name)s %(message)s"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "bms": {"level": _text("BMS_LOG_LEVEL", "INFO")},
        "django": {"handlers": [], "level": "WARNING"},
        "waitress.queue": {"level": "ERROR"},
    },
}
