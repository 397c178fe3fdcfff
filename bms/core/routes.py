from django.urls import path

from bms.core.owner_settings import CURRENCY
from bms.core.setting_views import setting_route

urlpatterns = [path("settings/currency/", setting_route(CURRENCY), name="currency")]
