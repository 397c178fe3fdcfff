from importlib import import_module

from django.apps import AppConfig
from django.db.models.signals import post_migrate, pre_migrate


class BridgesConfig(AppConfig):
    name = "bms.bridges"

    def ready(self) -> None:
        from bms.bridges.snapshot import taking
        from bms.core.signals import new_day

        import_module("bms.bridges.names")
        pre_migrate.connect(taking.before_migrating, sender=self)
        post_migrate.connect(taking.after_migrating, sender=self)
        new_day.connect(taking.on_new_day)
