from django.apps import AppConfig


class WebhooksConfig(AppConfig):
    name = "bms.exchange.webhooks"

    def ready(self) -> None:
        from bms.exchange.webhooks import receivers  # noqa: F401
