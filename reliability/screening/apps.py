from django.apps import AppConfig


class ScreeningConfig(AppConfig):
    name = "reliability.screening"

    def ready(self) -> None:
        from bms.bridges.signals import bridge_changed
        from bms.core.signals import new_day, setting_saved
        from reliability.screening import services

        bridge_changed.connect(services.on_bridge_changed)
        new_day.connect(services.on_new_day)
        setting_saved.connect(services.on_setting_saved)
