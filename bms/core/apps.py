from importlib import import_module

from django.apps import AppConfig

from bms.core import lookups


class CoreConfig(AppConfig):
    name = "bms.core"

    def ready(self) -> None:
        lookups.register()
        import_module("bms.core.owner_settings")  # It gives new users the site's units.
