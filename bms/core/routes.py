from django.urls import path

from bms.core import account_api
from bms.core.api.routing import viewset
from bms.core.owner_settings import CURRENCY, UNITS
from bms.core.setting_views import setting_route

urlpatterns = [
    *viewset("users", account_api.UserViewSet, "user"),
    *viewset("tokens", account_api.TokenViewSet, "token"),
    path("account/", account_api.AccountView.as_view(), name="account"),
    path("settings/currency/", setting_route(CURRENCY), name="currency"),
    path("settings/units/", setting_route(UNITS), name="units"),
]
