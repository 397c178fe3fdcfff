"""A user's own account, and the admin's pages about users."""

import logging
from collections.abc import Iterable
from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import views as auth
from django.contrib.auth.forms import PasswordResetForm
from django.core import mail
from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse, reverse_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from bms.core import accounts
from bms.core.access import UserRequest, back_to, requires
from bms.core.models import Role, StaleVersion, Token, User
from bms.core.owner_settings import UNITS
from bms.core.paging import page_of

_log = logging.getLogger(__name__)


class _ProfileForm(forms.ModelForm):
    class Meta:
        model = User
        fields = ("first_name", "last_name", "email", "units")

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        site = f"As the site: {User.Units(UNITS.read().system).label}"
        self.fields["units"] = forms.ChoiceField(
            choices=[("", site), *User.Units.choices],
            required=False,
            help_text="For forms, results and reports. Stored values do not change.",
        )
        if not self.instance.own_units:
            self.initial["units"] = ""


class _TokenForm(forms.Form):
    label = forms.CharField(label="What it is for", max_length=80)
    days = forms.IntegerField(
        label="Valid for (days)", initial=Token.DEFAULT_DAYS, min_value=1, max_value=Token.MOST_DAYS
    )


class _UserForm(forms.ModelForm):
    seen = forms.IntegerField(widget=forms.HiddenInput, required=False)

    class Meta:
        model = User
        fields = accounts.MANAGED_FIELDS
        help_texts = {
            "username": "",
            "is_active": "Switch an account off instead of deleting it.",
            "role": "Viewers read. Inspectors also record. Engineers also edit, approve and plan.",
        }


@never_cache
def account(request: UserRequest) -> HttpResponse:
    # A copy, since a form that fails still writes to its instance.
    user, secret = User.objects.get(pk=request.user.pk), None
    profile = _ProfileForm(request.POST if "units" in request.POST else None, instance=user)
    token = _TokenForm(request.POST if "label" in request.POST else None)
    if profile.is_valid():
        user.own_units = bool(user.units)
        user.save(update_fields=(*_ProfileForm.Meta.fields, "own_units"))
        messages.success(request, "Saved.")
        return redirect("account")
    if token.is_valid():
        secret, token = Token.issue(user, **token.cleaned_data)[1], _TokenForm()
    context = {"profile": profile, "form": token, "secret": secret, "tokens": user.tokens.all()}
    return render(request, "accounts/account.html", context)


@require_POST
def revoke_token(request: UserRequest, token_id: int) -> HttpResponse:
    get_object_or_404(accounts.tokens_for(request.user), pk=token_id).revoke()
    return redirect(back_to(request, reverse("account")))


@requires(Role.ADMIN)
@require_safe
def users(request: UserRequest) -> HttpResponse:
    page = page_of(request, accounts.managed_by(request.user), 200)
    return render(request, "accounts/users.html", {"page": page})


@requires(Role.ADMIN)
def edit_user(request: UserRequest, user_id: int | None = None) -> HttpResponse:
    managed = accounts.managed_by(request.user)
    person = get_object_or_404(managed, pk=user_id) if user_id else User()
    posted = request.POST.copy() if request.method == "POST" else None
    form = _UserForm(posted, instance=person, initial={"seen": person.version})
    if posted and form.is_valid():
        try:
            accounts.save_user(person, {}, request.user, form.cleaned_data["seen"])
        except ValidationError as error:
            form.add_error(None, error)
        except StaleVersion as error:
            posted["seen"] = str(error.current)
            form.add_error(None, f"{error} Saving again replaces their change.")
        else:
            messages.success(request, "Saved." if user_id else "Saved. Now make a password link.")
            return redirect("user", person.pk)
    context = {"form": form, "person": person, "tokens": person.tokens.all() if user_id else ()}
    return render(request, "accounts/user.html", context)


@requires(Role.ADMIN)
@require_POST
def password_link(request: UserRequest, user_id: int) -> HttpResponse:
    person = get_object_or_404(accounts.managed_by(request.user), pk=user_id)
    context = {"person": person, "link": accounts.password_link(person)}
    return render(request, "accounts/password_link.html", context)


class PasswordChange(auth.PasswordChangeView):
    template_name = "core/form_page.html"
    title = "Change your password"
    success_url = reverse_lazy("account")

    def form_valid(self, form: Any) -> HttpResponse:
        messages.success(self.request, "Your password is changed.")
        return super().form_valid(form)


class _LinkForm(PasswordResetForm):
    def get_users(self, email: str) -> Iterable[User]:
        """Unlike Django's, also those who have yet to set a password."""
        return User.objects.filter(email__iexact=email, is_active=True)


class PasswordReset(auth.PasswordResetView):
    form_class = _LinkForm
    template_name = "accounts/password_reset.html"
    email_template_name = "accounts/password_reset_mail.txt"
    subject_template_name = "accounts/password_reset_subject.txt"
    success_url = reverse_lazy("login")

    def get_context_data(self, **context: Any) -> dict[str, Any]:
        return super().get_context_data(has_mail=bool(settings.EMAIL_HOST), **context)

    def form_valid(self, form: Any) -> HttpResponse:
        if not settings.EMAIL_HOST:
            return self.form_invalid(form)
        if not accounts.may_ask_for_link(form.cleaned_data["email"]):
            form.add_error(None, "Too many links have been asked for. Try again in an hour.")
            return self.form_invalid(form)
        if not _mail_server_answers():
            form.add_error(None, "The site cannot send mail just now. Ask an admin for a link.")
            return self.form_invalid(form)
        messages.success(self.request, "If an account has that address, a link is on its way.")
        self.extra_email_context = {"site_url": settings.SITE_URL}
        return super().form_valid(form)


def _mail_server_answers() -> bool:
    """Tried for every address, so that the answer does not tell which have an account."""
    try:
        with mail.get_connection():
            return True
    except OSError as error:
        _log.error("The mail server failed: %s", error)
        return False


class PasswordSet(auth.PasswordResetConfirmView):
    template_name = "accounts/password_set.html"
    success_url = reverse_lazy("login")

    def form_valid(self, form: Any) -> HttpResponse:
        accounts.lift_lockout(form.user)
        messages.success(self.request, "Your password is set. Sign in with it.")
        return super().form_valid(form)
