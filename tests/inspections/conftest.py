import io

import pytest
from PIL import Image

from inspections import services
from inspections.specs.inspection import InspectionSpec


@pytest.fixture
def record(bridge, engineer):
    """Stores a report on `bridge`: approved, unless `status` says otherwise."""

    def make(date="2024-03-31", status="approved", on=None, user=None, **fields):
        spec = InspectionSpec(date=date, **fields)
        return services.create_inspection(on or bridge, spec, user or engineer, status)

    return make


@pytest.fixture
def jpeg(settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path / "files"

    def make(colour="brown"):
        upload = io.BytesIO()
        Image.new("RGB", (640, 480), colour).save(upload, "JPEG")
        upload.name = "photo.jpg"
        upload.seek(0)
        return upload

    return make
