from django.urls import path
from rest_framework.routers import SimpleRouter

from bms.core import account_api
from bms.core.owner_settings import CURRENCY
from bms.core.setting_views import setting_route

router = SimpleRouter()
router.register("users", account_api.UserViewSet, "user")
router.register("tokens", account_api.TokenViewSet, "token")
urlpatterns = [
    *router.urls,
    path("account/", account_api.AccountView.as_view(), name="account"),
    path("settings/currency/", setting_route(CURRENCY), name="currency"),
]
