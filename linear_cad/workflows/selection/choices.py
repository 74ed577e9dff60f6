"""The entries of a selection's lists."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from linear_cad.axis.sections import Technology
from linear_cad.base.errors import InputError
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement, OrderItem
from linear_cad.workflows.changes import Change
from linear_cad.workflows.check import arrange


@dataclass
class Choice:
    """One size: the result of its plainest variant, and the others that share its verdict."""

    result: Result
    variants: list[str]
    remedies: list[str] = field(default_factory=list)

    @cached_property
    def arrangement(self) -> Arrangement:
        """Its parts in place. Raises InputError where the layout cannot be built."""
        return arrange(self.as_offered)

    @property
    def as_offered(self) -> Result:
        """The check whose figures describe it."""
        return self.result

    @property
    def order_set(self) -> list[OrderItem]:
        """Quantity and order code of each main part; empty where the layout cannot be built."""
        try:
            return self.arrangement.order_set()
        except InputError:
            return []

    @property
    def description(self) -> str:
        """What the part is, and who makes it."""
        part = self.result.part
        return f"{part.title}, {part.maker}"

    @property
    def warnings(self) -> list[str]:
        """What the user should act on."""
        return [each.message for each in self.as_offered.findings if each.level == "warning"]

    def __getstate__(self) -> dict[str, Any]:
        """An arrangement does not pickle; it is made again when it is needed."""
        return {name: value for name, value in vars(self).items() if name != "arrangement"}

    def to_json(self) -> dict[str, Any]:
        """The JSON of its check, with what to order."""
        order = [{"order_code": code, "quantity": count} for count, code in self.order_set]
        return self.result.to_json() | {
            "description": self.description,
            "warnings": self.warnings,
            "variants": self.variants,
            "order": order,
            "mass_kg": self.arrangement.mass_kg if order else None,
            "remedies": self.remedies,
        }


class Smaller(NamedTuple):
    """The next size down, and why it is not the one."""

    order_code: str
    reason: str


class ChosenPart(NamedTuple):
    """The drive or the motor of a recommendation, by the code that the axis file takes."""

    order_code: str
    reason: str
    next_size_down: Smaller | None

    def to_json(self) -> dict[str, Any]:
        """Its reason and the next size down."""
        smaller = self.next_size_down._asdict() if self.next_size_down else None
        return {"reason": self.reason, "next_size_down": smaller}


@dataclass(kw_only=True)
class Recommendation(Choice):
    """The part that a designer would take, of one technology.

    `reason` and `next_size_down` are the guide's. `chosen` has them for a "drive" and a "motor".
    """

    technology: Technology
    reason: str
    next_size_down: Smaller | None = None
    cautions: list[str] = field(default_factory=list)
    rank: int = 0  # among offers of whole axes, from 0
    chosen: dict[str, ChosenPart] = field(default_factory=dict)

    @property
    def warnings(self) -> list[str]:
        """Those of the shortlist, then those of its check."""
        return [*self.cautions, *super().warnings]

    def to_json(self) -> dict[str, Any]:
        """That of a choice, with its technology, its reason and the next size down."""
        guide = ChosenPart(self.result.order_code, self.reason, self.next_size_down)
        data: dict[str, Any] = super().to_json() | {"technology": self.technology} | guide.to_json()
        for role, part in {"guide": guide, **self.chosen}.items():
            data["components"][role] |= part.to_json()
        return data

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Pickle format 1 has no `chosen`."""
        vars(self).update({"chosen": {}} | state)


@dataclass(kw_only=True)
class ConditionalOffer(Recommendation):
    """The right part for the job, which does not pass until its `needs` are met.

    `result` is the check of the axis as it stands. `changes` are the keys to set in the axis file,
    and `to_confirm` are the findings that the maker, or a calculation of the user's, must settle.
    """

    needs: list[str]
    changes: list[Change]
    to_confirm: list[str]
    with_changes: Result | None = None  # the check once `changes` are made

    @property
    def as_offered(self) -> Result:
        """The check whose figures describe the offer."""
        return self.with_changes or self.result

    @property
    def condition(self) -> str:
        """Its needs as they follow the order code, such as "with side stops"."""
        *others, last = self.needs
        return f"with {', '.join(others)} and {last}" if others else f"with {last}"

    def to_json(self) -> dict[str, Any]:
        """That of a recommendation, with its needs; `changes` is by section and key."""
        changes: dict[str, dict[str, Any]] = {}
        for change in self.changes:
            changes.setdefault(change.section, {})[change.key] = change.value
        own = {"needs": self.needs, "changes": changes, "to_confirm": self.to_confirm}
        return super().to_json() | own
