"""A failure mode that the engineer writes as a formula."""

from typing import Self

from pydantic import model_validator

from bms.core.expressions import Expression, ExpressionError, Parser
from bms.core.spec import Line, Name, Spec, Text, Uncertain, entry, refuse

TRAFFIC_NAMES = ("M_Q", "V_Q", "N_Q", "Q")
_COMMON_NAMES = ("h", "b", "fc", "fy", "M_G", "V_G", "N_G", *TRAFFIC_NAMES)
SPAN_NAMES = (*_COMMON_NAMES, "A_s", "d", "A_top", "d_top", "A_links", "M_R", "M_R_top", "V_R")
COLUMN_NAMES = (*_COMMON_NAMES, "A_s", "d")


class OwnVariable(Spec):
    name: Name = entry("Name in the formula")
    unit: Line = entry("Unit", "")
    law: Uncertain = entry("Distribution")


class OwnMargin(Spec):
    expression: Text = entry(
        "Margin",
        hint="It fails at 0 or below, such as M_R - M_G - M_Q. A formula is metric for everyone. "
        "Effects in kNm and kN: M_G, V_G, "
        "N_G (permanent) and M_Q, V_Q, N_Q (traffic). Q is the yearly largest traffic over its "
        "mean. In mm and MPa: h, b, fc, fy, and the steel left, A_s, at depth d. Not for columns: "
        "A_top, d_top, A_links, and the resistances M_R, M_R_top and V_R.",
    )
    variables: tuple[OwnVariable, ...] = entry("Further variables", (), most=20)

    def parsed(self) -> Expression:
        return Parser([*SPAN_NAMES, *(each.name for each in self.variables)]).parse(self.expression)

    @model_validator(mode="after")
    def _readable(self) -> Self:
        for index in range(len(self.variables)):
            try:
                Parser([*SPAN_NAMES, *(each.name for each in self.variables[: index + 1])])
            except ExpressionError as error:
                refuse(("variables", index, "name"), str(error))
        try:
            expression = self.parsed()
        except ExpressionError as error:
            refuse("expression", str(error))
        if expression.uses_time:
            refuse("expression", "Leave out t: age acts through the steel left, such as A_s.")
        if expression.names.isdisjoint(TRAFFIC_NAMES):
            refuse("expression", "The margin must include the traffic: M_Q, V_Q, N_Q or Q.")
        return self


def check_names(margin: OwnMargin, missing: set[str]) -> None:
    """Refuse a margin that uses what its section does not have."""
    if unknown := sorted(margin.parsed().names & missing):
        refuse(("margin", "expression"), f"This cross-section has no {', '.join(unknown)}.")
