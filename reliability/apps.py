from django.apps import AppConfig
from django.db.models.signals import post_migrate


class ReliabilityConfig(AppConfig):
    name = "reliability"

    def ready(self) -> None:
        from bms.bridges.models import Bridge
        from bms.bridges.names import MORE_WORDS
        from reliability import receivers, standing, users_words

        Bridge.verdict_from_inventory = standing.from_inventory
        MORE_WORDS.append(users_words.words_on)
        post_migrate.connect(receivers.after_migrating, sender=self)
