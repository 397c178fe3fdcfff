"""What to do when test results lie where the assumed distributions do not reach.

The presets are narrow, and a real core or a badly corroded bar can be dozens of deviations off.
Weighing such a result against them would all but ignore it. So the variables that could explain it
get wide distributions, for the whole bridge, if the results are then far more likely.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from bms.core.spec import Uncertain
from reliability.concrete.analysis.parts import Part, Survey, place
from reliability.concrete.analysis.posterior import Posterior
from reliability.concrete.deterioration import defaults
from reliability.concrete.deterioration.faces import Key

_INGRESS = ("diffusion", "surface_chloride")
# A bar that has lost too much may have started early or corroded fast; nothing says which.
_CORROSION = (*_INGRESS, "corrosion_rate")
_ONSET = (("critical_chloride",), ("carbonation_rate",))
_SUSPECTS = {
    "chloride": (_INGRESS, (*_INGRESS, "initial_chloride")),
    "carbonation": (("carbonation_rate",),),
    "half_cell": (_INGRESS, *_ONSET),
    "visual": (_INGRESS, *_ONSET),
    "corrosion_rate": (_CORROSION, *_ONSET),
    "bar_diameter": (_CORROSION, ("critical_chloride",)),
    "crack_width": (_CORROSION, ("crack_factor",)),
}
_STRAINED = 9.0  # A face's misfit beyond chance, from which other distributions are tried.
_DECISIVE = math.log(20)
_PRICE = 0.5  # Of widening one more variable, in log likelihood.
_MOST_TRIED = 4
_FARTHEST = 4.0

Posteriors = dict[tuple[str, str], Posterior]
Fit = Callable[[Part, str], Posterior]


@dataclass(frozen=True)
class Reconciled:
    parts: dict[str, Part]
    posteriors: Posteriors
    widened: Mapping[Key, Uncertain]

    @property
    def log_evidence(self) -> float:
        return sum(each.log_evidence for each in self.posteriors.values())

    def strain(self, name: str, side: str) -> float:
        posterior, terms = self.posteriors[name, side], self.parts[name].terms[side]
        misfit = sum(
            max(each - term.size, 0) for each, term in zip(posterior.misfits, terms, strict=True)
        )
        return float(posterior.mean @ posterior.mean + misfit)

    def warnings(self) -> Iterator[str]:
        if self.widened:
            names = dict.fromkeys(defaults.TITLES[key.quantity].lower() for key in self.widened)
            yield (
                "The test results do not fit the assumed deterioration. To follow them, the "
                f"analysis allows far wider values, for the whole bridge, of: {', '.join(names)}. "
                "Check the results, and test the cross-sections that have not been tested."
            )
        for (name, side), posterior in self.posteriors.items():
            part = self.parts[name]
            pairs = zip(part.terms[side], posterior.misfits, strict=True)
            if odd := [term.label for term, misfit in pairs if misfit > term.tolerance]:
                yield (
                    f"{place(name, side)}: the model and the other results contradict the "
                    f"{' and the '.join(dict.fromkeys(odd))}. The index is a compromise that may "
                    "be too high: check or repeat the tests."
                )
            elif abs(posterior.mean).max(initial=0) > _FARTHEST:
                key = part.faces[side].columns[abs(posterior.mean).argmax()]
                yield (
                    f"{place(name, side)}: the results fit the model only with a most unlikely "
                    f"{defaults.TITLES[key.quantity].lower()}. Check them, and the bridge's data."
                )


def reconcile(survey: Survey, fit: Fit) -> Reconciled:
    state = _with(survey, fit, {})
    tried: set[tuple[str, str]] = set()
    while len(tried) < _MOST_TRIED:
        strains = {each: state.strain(*each) for each in state.posteriors if each not in tried}
        worst = max(strains, key=strains.__getitem__, default=None)
        if worst is None or strains[worst] < _STRAINED:
            break
        wider = _best_widening(survey, fit, state, *worst)
        # One odd face among many that agree with the model is chance.
        trial = _with(survey, fit, wider) if wider else state
        if trial.log_evidence > state.log_evidence + _DECISIVE:
            state = trial
        else:
            tried.add(worst)
    return state


def _with(survey: Survey, fit: Fit, widened: Mapping[Key, Uncertain]) -> Reconciled:
    parts = {name: survey.updated(name, widened) for name in survey.sections}
    posteriors = {
        (name, side): fit(part, side)
        for name, part in parts.items()
        for side, terms in part.terms.items()
        if terms
    }
    return Reconciled(parts, posteriors, widened)


def _best_widening(
    survey: Survey, fit: Fit, state: Reconciled, name: str, side: str
) -> dict[Key, Uncertain] | None:
    part, options = state.parts[name], {}
    for term in part.terms[side]:
        slots = part.faces[side].setups[term.stage].slots
        for quantities in _SUSPECTS.get(term.kind, ()):
            laws = {
                slot.key.revision: defaults.widened(quantity, slot.variable.law)
                for quantity in quantities
                if (slot := slots[quantity, ""]).key.revision not in state.widened
            }
            if laws:
                options[frozenset(laws)] = laws
    best, bar = None, state.posteriors[name, side].log_evidence + _DECISIVE - _PRICE
    for laws in options.values():
        widened = {**state.widened, **laws}
        merit = fit(survey.updated(name, widened), side).log_evidence - _PRICE * len(laws)
        if merit > bar:
            best, bar = widened, merit
    return best
