from typing import Any

from django.dispatch import receiver

from bms.bridges.models import Bridge
from bms.bridges.signals import bridge_changed
from bms.core.models import User
from bms.core.signals import new_day, setting_saved
from reliability import services


@receiver(bridge_changed)
def _assess_again(bridge: Bridge, user: User | None, **_: Any) -> None:
    services.notice_change(bridge, user)


@receiver([new_day, setting_saved])
def _review(**_: Any) -> None:
    services.request_review()
