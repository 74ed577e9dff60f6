"""All that is known about the chosen row of Size and select."""

from collections.abc import Iterable, Iterator
from typing import Any

from freecad.linear_cad_workbench.host import tr
from PySide import QtGui

from linear_cad import Result
from linear_cad.families.registry import FAMILY_TYPES
from linear_cad.output.captions import (
    checklist_lines,
    figure_list,
    life_text,
    lubrication_lines,
    order_text,
)
from linear_cad.workflows.selection.shortlist import Recommendation
from linear_cad.workflows.selection.trials import Choice


class OfferDetails(QtGui.QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.summary, self.checklist, self.remedies, self.passed_over = (
            QtGui.QPlainTextEdit(readOnly=True) for _ in range(4)
        )
        self.addTab(self.summary, tr("Summary"))
        self.addTab(self.checklist, tr("Checklist"))
        self.addTab(self.remedies, tr("Remedies"))
        self.addTab(self.passed_over, tr("Kinds passed over"))

    def show_choice(self, choice: Choice | None) -> None:
        _write(self.summary, _summary(choice) if choice else ())
        _write(self.checklist, _checklist(choice.result) if choice else ())
        self.remedies.clear()
        if self.currentWidget() is self.remedies:
            self.setCurrentWidget(self.summary)
        self.setTabEnabled(self.indexOf(self.remedies), False)

    def show_remedies(self, remedies: list[str]) -> None:
        _write(self.remedies, remedies or [tr("No single change makes it pass.")])
        self.setTabEnabled(self.indexOf(self.remedies), True)
        self.setCurrentWidget(self.remedies)

    def show_passed_over(self, reasons: list[tuple[str, str]]) -> None:
        titles = {name: each.title for name, each in FAMILY_TYPES.items()}
        _write(self.passed_over, (f"{tr(titles.get(kind, kind))}: {why}" for kind, why in reasons))


def _write(page: Any, lines: Iterable[str]) -> None:
    page.setPlainText("\n".join(lines))


def _summary(choice: Choice) -> Iterator[str]:
    """What stands against the part comes before what speaks for it."""
    result = choice.result
    yield choice.description
    faults = [each for each in result.findings if each.level in ("fail", "unverified")]
    yield from (f"{tr(each.level).capitalize()}: {each.message}" for each in faults)
    yield from (each for each in choice.remedies if each not in [f.message for f in faults])
    if choice.order_set:
        yield f"{tr('To order')}: {order_text(choice.order_set)}"
    yield from (f"⚠ {each}" for each in choice.warnings)
    if isinstance(choice, Recommendation) and result.verdict == "pass":
        yield f"{tr('Why')}: {choice.reason}"
        if smaller := choice.next_size_down:
            yield f"{tr('Next size down')}: {smaller.order_code}: {smaller.reason}"
    yield f"{tr('Life')}: {life_text(result)}"
    yield f"{tr('Load ratings')}: {figure_list(result.part.ratings)}"
    yield from (f"{tr('Note')}: {each.message}" for each in result.findings if each.level == "note")


def _checklist(result: Result) -> Iterator[str]:
    yield from checklist_lines(result)
    groups = {
        tr("Displacement"): [str(result.displacement)] if result.displacement else [],
        tr("Lubrication"): lubrication_lines(result),
        tr("Measured cycle"): log.lines() if (log := result.duty.travel.log) else [],
    }
    for heading, lines in groups.items():
        if lines:
            yield from ("", heading, *lines)
