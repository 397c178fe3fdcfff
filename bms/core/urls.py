from django.contrib.auth import views as auth
from django.urls import path

from bms.core import account_views as views
from bms.core.owner_settings import CURRENCY, UNITS
from bms.core.setting_views import setting_page

urlpatterns = [
    path("login/", auth.LoginView.as_view(template_name="accounts/login.html"), name="login"),
    path("logout/", auth.LogoutView.as_view(), name="logout"),
    path("password/reset/", views.PasswordReset.as_view(), name="password_reset"),
    path("password/<uidb64>/<token>/", views.PasswordSet.as_view(), name="password_reset_confirm"),
    path("account/", views.account, name="account"),
    path("account/password/", views.PasswordChange.as_view(), name="password_change"),
    path("tokens/<int:token_id>/revoke/", views.revoke_token, name="revoke_token"),
    path("users/", views.users, name="users"),
    path("users/new/", views.edit_user, name="new_user"),
    path("users/<int:user_id>/", views.edit_user, name="user"),
    path("users/<int:user_id>/password-link/", views.password_link, name="password_link"),
    path("settings/currency/", setting_page(CURRENCY), name="currency"),
    path("settings/units/", setting_page(UNITS), name="units"),
]
