from django.apps import AppConfig


class OnsiteConfig(AppConfig):
    name = "inspections.onsite"
