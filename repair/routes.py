from django.urls import path
from rest_framework.routers import SimpleRouter

from bms.core.setting_views import setting_route
from repair.api import plans, prices, works
from repair.price_book import RATES

router = SimpleRouter()
router.register("repair-plans", plans.RepairPlanViewSet, "repair-plan")
router.register("adoptions", plans.AdoptionViewSet, "adoption")
router.register("planned-works", works.PlannedWorkViewSet, "planned-work")
router.register("works", works.WorkViewSet, "work")
router.register("maintenance", works.MaintenanceViewSet, "maintenance")
router.register("repair-techniques", prices.TechniqueViewSet, "repair-technique")
urlpatterns = [
    *router.urls,
    path("settings/repair-rates/", setting_route(RATES), name="repair-rates"),
]
