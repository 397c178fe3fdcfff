from django.apps import AppConfig
from django.db.models.signals import post_migrate


class AgendaConfig(AppConfig):
    name = "inspections.agenda"

    def ready(self) -> None:
        from bms.bridges import snapshot
        from inspections.agenda import receivers

        dates = ("due", "late_after", "periodic_date", "reliability_date", "last_inspected")
        snapshot.keep(self.get_model("Entry"), *dates, "assignee_id", sorted_text=("kind",))
        post_migrate.connect(receivers.after_migrating, sender=self)
