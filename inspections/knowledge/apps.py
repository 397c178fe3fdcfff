from typing import Any

from django.apps import AppConfig
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.models.signals import post_migrate


class KnowledgeConfig(AppConfig):
    name = "inspections.knowledge"
    verbose_name = "Knowledge base"

    def ready(self) -> None:
        post_migrate.connect(_install, sender=self)


def _install(plan: Any = None, **_: Any) -> None:
    from inspections.knowledge.services import install_shipped

    # Migrating backwards, or only part of the way, leaves tables that the models do not fit.
    if plan is not None:
        executor = MigrationExecutor(connection)
        if executor.migration_plan(executor.loader.graph.leaf_nodes("knowledge")):
            return
    install_shipped()
