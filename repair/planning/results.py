"""The result of planning, as it is stored, printed and sent through the API."""

from pydantic import BaseModel, ConfigDict, Field

from bms.bridges.specs.effects import Side

STRANDS_RESTORED = (
    "The plan takes corroded strands to be spliced and stressed again, and has no price for that. "
    "If only bars are replaced, the index after the repair is lower than shown."
)


class Result(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class Commitment(Result):
    """Work that has been adopted and is not yet done."""

    techniques: dict[str, str] = Field(description="Each part's technique.")
    years: list[int]
    faces: dict[str, list[Side]] = Field({}, description="By technique, where it names any.")


class Measure(Result):
    technique: str
    name: str
    parts: list[str]
    faces: list[Side] = Field([], description="Those treated. None means all.")
    quantity: float
    unit: str
    extent: float | None = Field(None, description="The m² of those faces, for local work.")
    price: float = Field(description="Its share of the option's price.")


class Option(Result):
    """A plan. Money is expected and discounted to the assessment, unless said otherwise."""

    key: str = Field(description="Names the plan among those of this result.")
    technique: str = Field(description="Its code, or 'none'. Codes that share closures join by +.")
    name: str
    first_repair_year: int | None = Field(description="The work is finished by this year's end.")
    repairs: int
    repair_years: list[int]
    measures: list[Measure]
    net_benefit: float = Field(description="Benefit minus repair and failure costs.")
    repair_cost: float = Field(description="Direct, and the delay to road users.")
    saving: float = Field(description="Net benefit over that of no repair.")
    costs: dict[str, float] = Field(description="By kind.")
    price: float = Field(description="What the owner pays for one repair, not discounted.")
    days: float = Field(description="How long one repair takes.")
    feasible: bool
    lowest_beta: float
    below_target_in: int | None = Field(
        description="The year in which the index falls below the target; this year if it has."
    )
    service_life: int | None = Field(description="An age, where a minimum service life is asked.")
    proven: bool = Field(description="Every other plan of the technique was tried or ruled out.")
    beta: list[float] = Field(description="The index at each age from 0.")
    risk: list[float] = Field(
        description="The expected cost of collapse in each year from first_year, not discounted."
    )


class Delay(Result):
    """The recommended work, begun in another year."""

    option: str
    year: int
    extra_cost: float = Field(description="Over the recommended plan.")
    cost_a_year: float | None = Field(description="Of each year's delay since the row before.")


class Sensitivity(Result):
    change: str
    option: str = Field(description="The best plan after the change.")
    same_technique: bool
    regret: float = Field(description="What keeping to the recommended plan would then cost.")


class WorthOfTest(Result):
    kind: str
    name: str
    part: str
    year: int
    value: float = Field(description="The expected saving from deciding after the result.")
    price: float = Field(description="Discounted, as the value is.")
    paid: float | None = Field(None, description="What the owner pays for it, with travel.")
    net_value: float
    perfect_information: float
    changes_plan: float = Field(description="The chance of a result that shows a cheaper plan.")
    calls_for_more: float = Field(description="The chance of one that rules today's plan out.")


class Advice(Result):
    summary: str
    recommended: str = Field(description="The best plan's key, or the nearest one's.")
    feasible: bool
    warnings: list[str] = Field(description="About safety. Show them with the summary.")
    notes: list[str] = Field(description="What was assumed.")
    currency: str
    discount_rate: float
    placeholder_prices: bool
    target: float
    requirement: str
    built: int
    first_year: int
    last_year: int
    benefit: float
    other_years: list[Option] = Field(description="Plans that only `delays` refers to.")
    adopted: Option | None = Field(description="The work still planned, on this assessment.")
    delays: list[Delay]
    robustness: list[Sensitivity]
    robustness_summary: str
    tests: list[WorthOfTest] = Field(description="Best first.")
    test_summary: str

    @property
    def cautions(self) -> list[str]:
        """The notes on which the result hangs, and which are therefore never folded away."""
        return [each for each in self.notes if each == STRANDS_RESTORED]

    def as_stored(self) -> dict[str, object]:
        """Without the defaults for what an earlier release did not store."""
        return self.model_dump(mode="json", exclude_unset=True)


class RepairPlanning(Result):
    repair_options: list[Option] = Field(description="Feasible ones first, then by net benefit.")
    repair_plan: Advice

    @property
    def options(self) -> dict[str, Option]:
        return {each.key: each for each in (*self.repair_options, *self.repair_plan.other_years)}

    @property
    def recommended(self) -> Option:
        return self.options[self.repair_plan.recommended]
