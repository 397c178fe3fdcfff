from django.urls import include, path

from bms.core.setting_views import setting_page
from repair.programmes import views
from repair.programmes.settings import TREATMENTS

app_name = "programmes"
_of_programme = [
    path("", views.detail, name="detail"),
    path("edit/", views.edit, name="edit"),
    path("copy/", views.edit, {"copy": True}, name="copy"),
    path("run/", views.run, name="run"),
    path("work/", views.work, name="work"),
    path("bridges/", views.bridges, name="bridges"),
    path("adopt/", views.adopt, name="adopt"),
    path("delete/", views.delete, name="delete"),
    path("programme.xlsx", views.export, name="export"),
]
urlpatterns = [
    path("programmes/", views.programme_list, name="list"),
    path("treatments/", setting_page(TREATMENTS), name="treatments"),
    path("planned-treatments/", views.planned_list, name="planned"),
    path("planned-treatments/<int:treatment_id>/done/", views.complete, name="complete"),
    path("planned-treatments/<int:treatment_id>/withdraw/", views.withdraw, name="withdraw"),
    path("programmes/start/", views.start, name="start"),
    path("programmes/new/", views.edit, name="new"),
    path("programmes/<int:programme_id>/", include(_of_programme)),
]
