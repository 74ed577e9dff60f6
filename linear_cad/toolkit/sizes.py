"""What a family offers to `select`."""

from collections.abc import Callable, Container, Hashable, Iterable
from dataclasses import dataclass

from linear_cad.axis.sections import Technology
from linear_cad.catalog.table import Row, Table


@dataclass(frozen=True)
class Candidate:
    """Order codes of one size that rate alike on a given axis, the plainest first."""

    order_codes: tuple[str, ...]
    finer: tuple[str, ...] = ()  # of those, the plainest in each finer class of accuracy


@dataclass(frozen=True)
class Size:
    """One set of dimensions. A shortlist looks at few sizes, so their codes are made on demand."""

    technology: Technology
    table: Table  # of its series
    nominal: float  # as its maker numbers it
    line: Hashable  # alike for the sizes of one design
    rank: tuple[float, ...]  # in its technology: whether it is unusual, how large, then the rest
    rows: Container[Row]  # of its variants
    candidates: Callable[[], Iterable[Candidate]]
