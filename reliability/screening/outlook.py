"""The deck area of each district that will be good, fair and poor in ten years, without work."""

import datetime
from collections import defaultdict
from collections.abc import Collection

import numpy as np
from django.db import transaction

from reliability.screening.estimate import deck_area
from reliability.screening.forecast import good_and_poor, lowest, one_year, rates_in
from reliability.screening.models import DistrictOutlook
from reliability.screening.network import Array, Network

YEARS_AHEAD = 10


class Outlooks:
    """Sums that screening adds to, a few thousand bridges at a time."""

    def __init__(self, today: datetime.date) -> None:
        self._today = today
        self._sums: dict[tuple[str, str, bool], Array] = defaultdict(lambda: np.zeros(4))

    def add(
        self,
        organisation: str,
        districts: np.ndarray,
        examples: np.ndarray,
        bridges: Network,
        rates: Array,
        state: Array,
    ) -> None:
        """`state` is today's. Bridges that were never rated are left out, as in a programme."""
        for year in range(self._today.year, self._today.year + YEARS_AHEAD):
            state = one_year(state, rates_in(year, rates, bridges))
        good, poor = good_and_poor(lowest(state))
        area = deck_area(bridges)
        values = np.array([np.ones(len(area)), area * good, area * (1 - good - poor), area * poor])
        rated = ~np.isnan(bridges.condition_rating)
        for district, example in set(zip(districts[rated], examples[rated].tolist(), strict=True)):
            members = rated & (districts == district) & (examples == example)
            self._sums[organisation, district, example] += values[:, members].sum(axis=1)

    @transaction.atomic
    def replace(self, organisations: Collection[str] | None) -> None:
        """What is stored for these organisations, or for all."""
        old = DistrictOutlook.objects.all()
        (old if organisations is None else old.filter(organisation__in=organisations)).delete()
        DistrictOutlook.objects.bulk_create(
            DistrictOutlook(
                organisation=organisation,
                district=district,
                example=example,
                year=self._today.year + YEARS_AHEAD,
                made_on=self._today,
                bridges=round(bridges),
                good=good,
                fair=fair,
                poor=poor,
            )
            for (organisation, district, example), (bridges, good, fair, poor) in self._sums.items()
        )
