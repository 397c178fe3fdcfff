"""The scale of condition ratings. The names are FHWA's; the explanations are our own summary."""

NOT_APPLICABLE = "N"
SCALE: dict[int | str, tuple[str, str]] = {
    9: ("Excellent", "As new"),
    8: ("Very good", "No problems of note"),
    7: ("Good", "Some minor defects"),
    6: ("Satisfactory", "Widespread minor or isolated moderate defects"),
    5: ("Fair", "Some moderate defects; strength not affected"),
    4: ("Poor", "Widespread moderate or isolated major defects"),
    3: ("Serious", "Major defects; strength seriously affected"),
    2: ("Critical", "Severely weakened; may have to close"),
    1: ("Imminent failure", "Closed; repair may reopen it"),
    0: ("Failed", "Closed and beyond repair"),
    NOT_APPLICABLE: ("Not applicable", "The bridge has no such part"),
}


def rating_in_words(rating: int | str) -> str:
    return f"{rating} {SCALE[rating][0]}"
