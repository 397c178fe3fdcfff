from django.db import models


class County(models.Model):
    """The site's one row says that the example county has been loaded, even if since removed."""

    def __str__(self) -> str:
        return "The example county"
