import pytest

from inspections.specs.sketch import HEIGHT, WIDTH, Spot, sketch_of


@pytest.mark.parametrize("spans", [None, 1, 2, 60, 10_000])
@pytest.mark.parametrize("culvert", [False, True])
def test_every_part_can_be_chosen_by_its_name(spans, culvert):
    """The list of parts puts the dot at a part's middle, to a tenth of a percent."""
    for name, view in sketch_of(spans, culvert).items():
        for part in view.parts:
            x, y = (part.x + part.width / 2) / WIDTH, (part.y + part.height / 2) / HEIGHT
            spot = Spot(view=name, x=round(100 * x, 1), y=round(100 * y, 1))
            assert view.words_for(spot) == f"{part.name} ({name} view)"
