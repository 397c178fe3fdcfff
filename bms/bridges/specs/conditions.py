"""Good, fair and poor: the lowest rating of a bridge's components, as FHWA classes it."""

CONDITIONS = {"good": (7, 9), "fair": (5, 6), "poor": (0, 4)}


def condition_of(lowest_rating: int) -> str:
    return next(name for name, (low, high) in CONDITIONS.items() if low <= lowest_rating <= high)
