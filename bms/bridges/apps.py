from importlib import import_module

from django.apps import AppConfig


class BridgesConfig(AppConfig):
    name = "bms.bridges"

    def ready(self) -> None:
        import_module("bms.bridges.names")
