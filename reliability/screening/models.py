import numpy as np
from django.db import models

from reliability.screening.forecast import Rates


class ConditionModel(models.Model):
    """The rates at which one organisation's bridges lose condition."""

    organisation = models.CharField(max_length=200, unique=True, blank=True)
    mean = models.JSONField()
    covariance = models.JSONField()
    pairs = models.IntegerField(help_text="Pairs of successive ratings that it was fitted to.")
    falls = models.IntegerField()
    fitted_on = models.DateField()

    class Meta:
        ordering = ("organisation",)

    def __str__(self) -> str:
        return self.organisation

    @property
    def rates(self) -> Rates:
        return Rates(np.array(self.mean), np.array(self.covariance), self.pairs, self.falls)
