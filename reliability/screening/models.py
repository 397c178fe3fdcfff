from typing import Any

import numpy as np
from django.db import models

from reliability.screening.network import OVERALL, SERIES
from reliability.screening.rates import Rates, series_from


class ConditionModel(models.Model):
    """The rates at which one organisation's bridges lose condition."""

    organisation = models.CharField(max_length=200, unique=True, blank=True)
    mean = models.JSONField()
    covariance = models.JSONField()
    pairs = models.IntegerField(help_text="Pairs of successive ratings that it was fitted to.")
    falls = models.IntegerField()
    components = models.JSONField(
        default=dict, db_default={}, help_text="The same four for each component, by its name."
    )
    fitted_on = models.DateField()

    class Meta:
        ordering = ("organisation",)

    def __str__(self) -> str:
        return self.organisation

    @property
    def rates(self) -> Rates:
        """Of the lowest rating."""
        return _rates(self.mean, self.covariance, self.pairs, self.falls)

    @property
    def series(self) -> list[Rates]:
        """For each of `SERIES`. Release 0.1.0 fitted the lowest rating alone."""
        if not self.components:
            return series_from(self.rates)
        return [*(_rates(**self.components[name]) for name in SERIES[:OVERALL]), self.rates]

    @staticmethod
    def columns_of(series: list[Rates]) -> dict[str, Any]:
        *components, lowest = (
            vars(each) | {"mean": each.mean.tolist(), "covariance": each.covariance.tolist()}
            for each in series
        )
        return lowest | {"components": dict(zip(SERIES, components, strict=False))}


def _rates(mean: list[float], covariance: list[list[float]], pairs: int, falls: int) -> Rates:
    return Rates(np.array(mean), np.array(covariance), pairs, falls)


class DistrictOutlook(models.Model):
    """The expected deck area of a district's rated bridges in `year`, in m², if no work is done."""

    organisation = models.CharField(max_length=200, blank=True)
    district = models.CharField(max_length=200, blank=True)
    example = models.BooleanField()
    year = models.IntegerField()
    made_on = models.DateField()
    bridges = models.IntegerField()
    good = models.FloatField()
    fair = models.FloatField()
    poor = models.FloatField()

    def __str__(self) -> str:
        return f"{self.organisation} {self.district} in {self.year}".strip()
