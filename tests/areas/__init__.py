"""Routes and records by area. A module here has `ACCESS`, and may have `PARAMETERS`, both as in
`tests.routes`, and `furnish(api, world, name)`, which gives more records for `tests.world`."""

from importlib import import_module
from pkgutil import iter_modules

AREAS = [import_module(f"{__name__}.{each.name}") for each in iter_modules(__path__)]
