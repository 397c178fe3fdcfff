from django.apps import AppConfig


class RepairConfig(AppConfig):
    name = "repair"

    def ready(self) -> None:
        from repair import receivers  # noqa: F401
