"""What users have named on a bridge, which no change of units may alter."""

from collections.abc import Callable, Iterable

from bms.bridges.models import Bridge
from bms.core.sentences import names_in

# Apps that lie higher add their users' words, where their sentences repeat them.
MORE_WORDS: list[Callable[[Bridge], Iterable[str]]] = []


@names_in.register
def _names_on(bridge: Bridge) -> list[str]:
    # Kept on the row, since a page converts many sentences about one bridge.
    if "_names" not in vars(bridge):
        sections = [section.data for section in bridge.sections.all()] if bridge.pk else []
        works = [work.data["technique"] for work in bridge.works.all()] if bridge.pk else []
        more = [list(words_on(bridge)) for words_on in MORE_WORDS] if bridge.pk else []
        own = [bridge.name, bridge.reference, bridge.structure_type]
        vars(bridge)["_names"] = list(names_in([own, sections, works, more]))
    return list(vars(bridge)["_names"])
