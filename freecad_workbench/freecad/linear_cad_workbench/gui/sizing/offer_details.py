"""All that is known about the chosen row of Size and select."""

from collections.abc import Iterable, Iterator
from typing import Any

from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.choosing.needs import changes_text
from freecad.linear_cad_workbench.choosing.offers import PassedOver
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
from linear_cad.workflows.selection.choices import Choice, ConditionalOffer, Recommendation


class OfferDetails(QtGui.QTabWidget):
    """Four tabs of text below the table."""

    def __init__(self) -> None:
        super().__init__()
        self.summary = self._add_page(tr("Summary"))
        self.checklist = self._add_page(tr("Checklist"))
        self.remedies = self._add_page(tr("Remedies"))
        self.passed_over = self._add_page(tr("Kinds passed over"))

    def show_choice(self, choice: Choice | None) -> None:
        """Shows the summary and the checklist of `choice`, or nothing for None."""
        _write(self.summary, _summary(choice) if choice else ())
        _write(self.checklist, _checklist(choice.result) if choice else ())
        self.remedies.clear()
        if self.currentWidget() is self.remedies:
            self.setCurrentWidget(self.summary)
        self.setTabEnabled(self.indexOf(self.remedies), False)

    def show_remedies(self, remedies: list[str]) -> None:
        """Shows the `remedies`, and turns to their tab."""
        _write(self.remedies, remedies or [tr("No single change makes it pass.")])
        self.setTabEnabled(self.indexOf(self.remedies), True)
        self.setCurrentWidget(self.remedies)

    def show_passed_over(self, passed_over: list[PassedOver]) -> None:
        """Shows why each kind in `passed_over` is not offered."""
        lines = []
        for kind, reason in passed_over:
            title = FAMILY_TYPES[kind].title if kind in FAMILY_TYPES else kind
            lines.append(f"{tr(title)}: {reason}")
        _write(self.passed_over, lines)

    def _add_page(self, title: str) -> Any:
        page = QtGui.QPlainTextEdit(readOnly=True)
        self.addTab(page, title)
        return page


def _write(page: Any, lines: Iterable[str]) -> None:
    page.setPlainText("\n".join(lines))


def _summary(choice: Choice) -> Iterator[str]:
    """Yields what stands against the part, and then what speaks for it."""
    result = choice.result
    yield choice.description
    if isinstance(choice, ConditionalOffer):
        yield from _needs(choice)
    faults = [finding for finding in result.findings if finding.level in ("fail", "unverified")]
    to_confirm = choice.to_confirm if isinstance(choice, ConditionalOffer) else []
    for fault in (each for each in faults if each.message not in to_confirm):
        yield f"{tr(fault.level).capitalize()}: {fault.message}"
    said_already = [fault.message for fault in faults]
    if not isinstance(choice, ConditionalOffer):  # its needs have said them
        yield from (remedy for remedy in choice.remedies if remedy not in said_already)
    if choice.order_set:
        yield f"{tr('To order')}: {order_text(choice.order_set)}"
    for warning in choice.warnings:
        yield f"⚠ {warning}"
    is_right = result.verdict == "pass" or isinstance(choice, ConditionalOffer)
    if is_right and isinstance(choice, Recommendation) and choice.reason:
        yield f"{tr('Why')}: {choice.reason}"
        smaller = choice.next_size_down
        if smaller:
            yield f"{tr('Next size down')}: {smaller.order_code}: {smaller.reason}"
    yield f"{tr('Life')}: {life_text(result)}"
    yield f"{tr('Load ratings')}: {figure_list(result.part.ratings)}"
    for finding in result.findings:
        if finding.level == "note":
            yield f"{tr('Note')}: {finding.message}"


def _needs(offer: ConditionalOffer) -> Iterator[str]:
    if offer.changes:
        yield f"{tr('To change')}: {changes_text(offer.changes)}"
    for doubt in offer.to_confirm:
        yield f"{tr('To confirm')}: {doubt}"


def _checklist(result: Result) -> Iterator[str]:
    yield from checklist_lines(result)
    log = result.duty.travel.log
    groups = {
        tr("Displacement"): [str(result.displacement)] if result.displacement else [],
        tr("Lubrication"): lubrication_lines(result),
        tr("Measured cycle"): log.lines() if log else [],
    }
    for heading, lines in groups.items():
        if lines:
            yield from ("", heading, *lines)
