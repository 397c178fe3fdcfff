from django.apps import AppConfig


class AgendaConfig(AppConfig):
    name = "inspections.agenda"

    def ready(self) -> None:
        from inspections.agenda import receivers  # noqa: F401
