from django.apps import AppConfig


class ProgrammesConfig(AppConfig):
    name = "repair.programmes"
