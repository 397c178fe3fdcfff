from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.views.decorators.http import require_safe

from bms.site.manual import pages

_CONTENTS = "README"


@require_safe
def contents(request: HttpRequest) -> HttpResponse:
    return render(request, "manual/page.html", {"page": pages.page_named(_CONTENTS)})


@require_safe
def page(request: HttpRequest, name: str) -> HttpResponseBase:
    if name.endswith(pages.PICTURES) and name in pages.files():
        return FileResponse((pages.folder() / name).open("rb"))
    if name not in pages.names():
        raise Http404
    return render(request, "manual/page.html", {"page": pages.page_named(name)})
