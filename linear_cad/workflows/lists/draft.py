"""An order line while it is being read from its row."""

from linear_cad.model.part import Part
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.entry import ListEntry
from linear_cad.workflows.lists.measures import Measures
from linear_cad.workflows.lists.recognition import Recognised
from linear_cad.workflows.lists.row_cells import RowCells
from linear_cad.workflows.lists.trade_names import TradeNames


class Draft:
    """A row that names a guide, and what has been made of it so far.

    Each step of `ordering.order_lines` writes into the draft. A step that raises InputError leaves
    there what it had found until then, so that a refused row still tells what it names.

    Args:
        row: The row's cells.
        recognised: Its codes and its words.
        names: The names of makers and series.
    """

    def __init__(self, row: RowCells, recognised: Recognised, names: TradeNames) -> None:
        self.row = row
        self.naming = recognised.naming
        self.remarks = recognised.remarks
        self.names = names
        # Beside a complete code in a cell of its own, a description can only raise a question.
        self.has_full_code = any(
            code.is_whole_cell and not code.lacks_length for code in self.naming.codes
        )
        self.wants_bare_rail = any(map(words.RAIL_ALONE.search, row.wordings()))

        # The steps fill in the rest.
        self.entry = ListEntry(row.number, self._text())
        self.measures = Measures()  # the numbers among the naming's words
        self.measured_remarks: set[int] = set()  # the columns of remarks that gave a dimension
        self.loose_carriage: Part | None = None  # one that has no code together with its rail

    @property
    def says_rail(self) -> bool:
        """True if the naming has a word for a rail."""
        return bool(words.RAIL.search(self.naming.wording))

    @property
    def says_carriage(self) -> bool:
        """True if the naming has a word for a carriage."""
        return bool(words.CARRIAGE.search(self.naming.wording))

    def _text(self) -> str:
        """Returns the naming cells, and any remark that holds one of the codes."""
        cells = list(self.row.naming_cells().values())
        for column, cell in self.row.remark_cells().items():
            if column in self.naming.mentions:
                cells.append(cell)
        return "; ".join(cells)
