from django.contrib.auth import views as auth
from django.urls import path

from bms.core import account_views
from bms.core.owner_settings import CURRENCY
from bms.core.setting_views import setting_page

urlpatterns = [
    path("login/", auth.LoginView.as_view(template_name="accounts/login.html"), name="login"),
    path("logout/", auth.LogoutView.as_view(), name="logout"),
    path("account/", account_views.account, name="account"),
    path("settings/currency/", setting_page(CURRENCY), name="currency"),
]
