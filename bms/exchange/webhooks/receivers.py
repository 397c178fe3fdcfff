from typing import Any

from django.dispatch import receiver

from bms.exchange.webhooks.services import announce
from inspections.models import Inspection
from inspections.signals import inspection_approved
from reliability.models import Assessment
from reliability.signals import assessment_finished


@receiver(inspection_approved)
def _approved(inspection: Inspection, **_: Any) -> None:
    about = {"id": inspection.pk, "date": inspection.date.isoformat(), "kind": inspection.kind}
    announce("inspection.approved", inspection.bridge, inspection=about)


@receiver(assessment_finished)
def _assessed(assessment: Assessment, **_: Any) -> None:
    bridge, result = assessment.bridge, assessment.result
    about = {
        "id": assessment.pk,
        "beta_now": result["decision"]["beta_now"],
        "target": result["target"],
        "structural_assessment": result["decision"]["structural_assessment"],
    }
    announce("assessment.finished", bridge, assessment=about)
    earlier = bridge.assessments.filter(pk__lt=assessment.pk).first()
    if assessment.is_below_target and not (earlier and earlier.is_below_target):
        announce("bridge.below_target", bridge, assessment=about)
