"""What a user chooses about the agenda, on a page or through the API."""

from typing import Literal

from bms.core.spec import Count, Line, Spec, entry


class RegimeChoice(Spec):
    regime: Line = entry("Regime", "", hint="Its code. Empty means the site's default.")
    interval: Count | None = entry(
        "Own interval",
        None,
        unit="months",
        within=(1, 240),
        hint="Replaces the regime's usual interval for this bridge alone.",
    )


class DigestChoice(Spec):
    digest: Literal["none", "mine", "all"] = entry(
        "Daily email",
        "none",
        labels={"none": "None", "mine": "What is assigned to me", "all": "All that I can see"},
    )
