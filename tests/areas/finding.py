from bms.core.models import Job
from bms.exchange.inventory.bulk import changes

ACCESS = {
    ("viewer", None): "inventory:outlines",
    ("engineer", None): "inventory:bulk_outcome",
    (None, "engineer"): "inventory:bulk api:bulk-change",
    (None, "admin"): "inventory:tiles",
    ("viewer", "admin"): "api:street-map",
}
PARAMETERS = {"job_id": {"inventory:": "bulk_change"}}


def furnish(api, world, name):
    refusal = {"id": world["bridge"], "reference": name, "reason": name}
    job = Job.objects.create(
        task=f"{changes.__name__}.change_many",
        status="done",
        created_by_id=world["user"],
        result={"changed": 0, "unchanged": 0, "refused": 1, "refusals": [refusal]},
    )
    return {"bulk_change": job.pk}
