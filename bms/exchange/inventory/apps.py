from django.apps import AppConfig


class InventoryConfig(AppConfig):
    name = "bms.exchange.inventory"

    def ready(self) -> None:
        from bms.core.signals import new_day
        from bms.exchange.inventory.services import discard_old_uploads

        new_day.connect(discard_old_uploads)
