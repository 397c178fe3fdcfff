from django.urls import include, path

from bms.core.setting_views import setting_page
from repair.price_book import RATES
from repair.views import maintenance, plans, prices, works

app_name = "repair"
_of_bridge = [
    path("", plans.bridge_page, name="bridge"),
    path("plans/new/", plans.plan_again, name="plan_again"),
    path("plans/<int:plan_id>/", plans.plan_page, name="plan"),
    path("plans/<int:plan_id>/adopt/", plans.adopt, name="adopt"),
    path("adoptions/<int:adoption_id>/withdraw/", plans.withdraw, name="withdraw"),
    path("planned/<int:planned_id>/done/", works.record, name="record_planned"),
    path("works/new/", works.record, name="record"),
    path("works/<int:work_id>/edit/", works.edit, name="edit_work"),
    path("works/<int:work_id>/remove/", works.remove, name="remove_work"),
]
urlpatterns = [
    path("bridges/<int:bridge_id>/repair/", include(_of_bridge)),
    path("planned-work/", works.planned_list, name="planned"),
    path("maintenance/", maintenance.maintenance_list, name="maintenance"),
    path("maintenance.csv", maintenance.export, {"kind": "csv"}, name="maintenance_csv"),
    path("maintenance.xlsx", maintenance.export, {"kind": "xlsx"}, name="maintenance_xlsx"),
    path("prices/", prices.prices, name="prices"),
    path("prices/rates/", setting_page(RATES), name="rates"),
    path("prices/replan/", prices.replan, name="replan"),
    path("prices/new-technique/", prices.technique, name="new_technique"),
    path("prices/techniques/<slug:code>/", prices.technique, name="technique"),
    path("prices/techniques/<slug:code>/reset/", prices.reset_technique, name="reset_technique"),
]
