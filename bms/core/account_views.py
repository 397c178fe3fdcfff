from django.http import HttpResponse
from django.shortcuts import render

from bms.core.access import UserRequest


def account(request: UserRequest) -> HttpResponse:
    return render(request, "base.html")
