from django.apps import AppConfig


class GirdersConfig(AppConfig):
    name = "reliability.girders"
