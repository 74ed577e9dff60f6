"""Tells what a column of a part list holds, by its heading.

The patterns match folded text in English, German, French, Italian and Spanish.
"""

import re
from dataclasses import dataclass
from functools import cached_property, lru_cache

from linear_cad.inputs.list_cells import PIECES, SETS, folded, length_unit

_LONGEST_HEADING = 80  # characters; the rest is not read
_COUNT = (
    r"Q(?:UANTI)?TY|QNTY?|QUANTITIES|QUANT(?:ITE|ITA)?|QTE|QTA|Q T[AEY]|COUNT|PCS|PIECES|MENGE|"
    r"(?:BESTELL|GESAMT)MENGE|ANZ(?:AHL)?|STUE?CK(?:ZAHL)?|STK|STCK|CANT(?:IDAD)?|CTD|PEZZI|"
    r"PIEZAS|UNIDADES|UDS"
)
_MONEY = r"[$€£¥₹]|\b(?:EUR|USD|GBP|CHF|INR)\b"
_SIZE = r"SIZE|DIMENSION(?:E?S|I)?|ABMESSUNG(?:EN)?|GROE?SSE|TAILLE|MISUR[AE]|MEDIDAS?|TAMANO"
_NOTE = (
    r"NOTES?|NOTAS?|REMARKS?|COMMENT(?:S|I|O|AIRES?)?|COMENTARIOS?|DETAILS|[AB][NE]MERKUNG(?:EN)?|"
    r"KOMMENTAR|HINWEISE?|REMARQUES?|OBSERVA[TC]IONE?S|OSSERVAZIONI|MATERIAL[ES]?|WERKSTOFF|"
    r"MATIERE|MATERIAU|FINISH|OBERFLAE?CHE|BEARBEITUNG|FINITION|USINAGE|FINITURA|LAVORAZIONE|"
    r"ACABADO|MECANIZADO"
)
_NUMBER = r"(?:NO|NR|NUM|NUMBER|NUMMER|CODE|ID)"
# A column has the first role whose pattern matches its whole heading.
_ROLES = {
    "price": r".*(?:PRICE|COST|PREIS|KOSTEN|PRIX|COUT|PREZZO|PRECIO|BETRAG|MONTANT|IMPORT[EO]).*|"
    r"(?:SUB ?)?TOTALE?|SUM(?:ME)?",
    # "Qty in stock", "Pcs per pack"
    "other count": rf"(?=.*\b(?:{_COUNT})\b).*\b(?:STOCK|HAND|PACK\w*|PKG|BOX|BAG|MIN\w*|SPARES?|"
    r"RECEIVED|DELIVERED|LAGER|VPE|HOLES?)\b.*",
    "quantity": rf"(?:.* )?(?:{_COUNT})(?: .*)?|"
    r"(?:(?:NO|NUMBER) )?(?:REQUIRED|REQ ?D|NEEDED)|NO OFF",
    # These may be a quantity or money, which only the cells can tell.
    "amount": r"AMOUNT|AMT|TOTALS|UNITS|NOMBRE|NB",
    "T1": r"(?:.* )?T1(?: .*)?|(?:FIRST|1ST) HOLE|END DISTANCE|ENDABSTAND",
    "length": r"(?:(?:RAIL|SHAFT|ROD|CUT|CUTTING) )?(?:L|LEN|LENGTH|(?:SCHIENEN|WELLEN|ZUSCHNITT)?"
    r"LAE?NGE|LONGUEUR|LUNGHEZZA|LONGITUD|LARGO)(?: L| EACH)?",
    "diameter": r"D|Ø|DIA|DIAM(?:ETER|ETRE|ETRO)?|DURCHMESSER",
    "unit": r"(?:LENGTH )?UNIT|UOM|UNIT OF MEASURE|(?:MENGEN)?EINHEIT|ME|U ?(?:D ?)?M|"
    r"(?:UNITE|UNITA|UNIDAD)(?: D[EI] M[EI][SD]\w+)?",
    "code": rf"(?:ORDER(?:ING)? ?)?CODE|(?:\w+ )?(?:PART|ARTICLE|ORDER|CATALOG(?:UE)?) ?{_NUMBER}|"
    r"PART|ARTICLE|BESTELL\w*(?: NR)?|ARTIKEL(?:NUMMER| ?NR)?|(?:TEILE|SACH)NUMMER|ART NR|"
    r"REF(?:ERENCE|ERENCIA)?|M?P ?N|SKU|CODICE(?: \w+)?|CODIGO|MODEL(?:L|E|LO|O)?|TYPE?|TIPO",
    "description": r"(?:(?:PART|ITEM|PRODUCT|COMPONENT) )?(?:NAME|DESC(?:RIPTION)?)|ITEMS?|PARTS|"
    r"COMPONENT[ES]?|PRODUCT|DESIGNATION|\w*BEZEICHNUNG|BENENNUNG|BESCHREIBUNG|KOMPONENTE|"
    r"(?:BAU)?TEIL|NOM|PIECE|COMPOSANT|DESCRIZIONE|DENOMINAZIONE|ARTICOLO|NOME|DESCRIPCION|"
    rf"DENOMINACION|ARTICULO|PIEZA|SPECS?|SPECIFICATIONS?|{_SIZE}",
    "level": r"(?:BOM )?(?:LEVEL|LVL)|EBENE|STUFE|NIVEAU|LIVELLO|NIVEL",
    "position": rf"POS(?:ITION|IZIONE|ICION)?(?: {_NUMBER})?|(?:ITEM |S |LFD )?(?:NO|NR|NUMBER)|"
    r"ID|LINE|REP(?:ERE)?|#",
    "remark": rf"{_NOTE}|LINKS?|URL|SUPPLIER|VENDOR|SHOP|SOURCE|MAKER|MANUFACTURER|HERSTELLER|"
    r"LIEFERANT|FOURNISSEUR|FORNITORE|PROVEEDOR",
}
_ROLE_PATTERNS = {role: re.compile(pattern) for role, pattern in _ROLES.items()}
_WHOLE_ORDER = re.compile(r"TOT|ORDER|BUY|GESAMT|BESTELL|COMMAND|ORDIN|PEDI")
_PER_SOMETHING = re.compile(r"\b(?:PER|PRO|JE|PAR|POR|EACH|UNIT)\b|/")
# Headings of what belongs in an order code.
_CHANGES_PART = re.compile(
    r"LENGTH|LAE?NGE|LONGUEUR|LUNGHEZZA|LONGITUD|STROKE|TRAVEL|\bHUB\b|PRELOAD|VORSPANN|PRECHARGE|"
    r"PRECARI?[CG]|ACCURACY|GENAUIG|PRECISION|CLASS|KLASSE|TOLERAN|HOLE|\b(?:T2|L[12]|E[12]?|G)\b|"
    r"BLOCKS|CARRIAGES|WAGEN|COATING|SEAL|MACHINING|OPTION|SPARE"
)
# Headings of numbers that multiply a quantity or replace it.
_CHANGES_COUNT = re.compile(
    r"\b(?:PACK(?:S|AGE|AGING|ET)?|PKG|VPE|\w*PACKUNG\w*|GEBINDE|CONDITIONNEMENT|CONFEZION[EI]|"
    r"PAQUETES?|AXES|ACHSEN|ASSI|EJES|SETS|ASSEMBLIES|MULTIPLIER|FA[CK]TOR|TO (?:ORDER|BUY)|"
    r"BESTELLEN|COMMANDER|ORDINARE|PEDIR|COMPRAR)\b"
)
# "Per axis" or "/ side", but not per machine, printer, unit, build, kit or piece.
_PER_ASSEMBLY = re.compile(
    r"(?:\b(?:PER|PRO|JE|PAR|POR) |/ ?)(?!MA[CSQ]|PRINTER|UNI|BUILD|KIT|P[CIZ]|ST)[A-Z]"
)


@dataclass(frozen=True)
class Heading:
    """The heading of a column, and what it says of the cells under it."""

    text: str
    role: str = ""  # a key of _ROLES, "unused", or empty if the heading is not known
    unit: str = ""  # of length

    @property
    def rank(self) -> int:
        """Among columns of quantities the highest is read: "Total qty" 1, "Qty per axis" -1."""
        text = folded(self.text)
        rank = 0
        if _WHOLE_ORDER.search(text):
            rank += 1
        if _PER_SOMETHING.search(text):
            rank -= 1
        return rank

    @property
    def could_change_order(self) -> bool:
        """True if the column may bear on which part is ordered, or on how many."""
        has_numbers = self.role in ("quantity", "other count", "amount", "length", "T1")
        return has_numbers or self.changes_count or self.changes_part

    @property
    def changes_part(self) -> bool:
        """True for a heading such as "Preload": it has no role, but belongs in an order code."""
        return not self.role and bool(_CHANGES_PART.search(folded(self.text)))

    @property
    def changes_count(self) -> bool:
        """True for a heading such as "Pack size", which multiplies or replaces the quantity."""
        return self.role in ("", "other count") and bool(_CHANGES_COUNT.search(folded(self.text)))

    @property
    def is_per_assembly(self) -> bool:
        """True for a heading such as "Qty per axis", which is no total for the machine."""
        return bool(_PER_ASSEMBLY.search(folded(self.text)))

    @cached_property
    def is_size(self) -> bool:
        """True for a description that is headed "Size" or the like."""
        return self.role == "description" and bool(re.match(_SIZE, folded(self.text)))

    @property
    def is_note(self) -> bool:
        """True if the column says more of the part itself: "Material" does, "Supplier" does not."""
        return bool(re.match(rf"(?:{_NOTE})\b", folded(self.text)))


@lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading:
    """Returns the heading `text` with its role and its unit of length."""
    plain = folded(text[:_LONGEST_HEADING])
    if is_money(plain):
        return Heading(text, "price")
    words = re.findall(r"[^\W_]+|^#$|\"|''", plain)  # a lone # and the signs for inches count
    if _ROLE_PATTERNS["unit"].fullmatch(" ".join(words)):  # the M of "U.M." is no metre
        return Heading(text, "unit")
    unit = length_unit(words[-1]) if len(words) > 1 else ""
    if unit:
        words.pop()
        if words[-1] in ("IN", "EN"):  # "Length in mm"
            words.pop()
    return Heading(text, _role_of(" ".join(words)), unit)


def is_money(cell: str) -> bool:
    """True if `cell` holds the sign or the code of a currency."""
    return bool(re.search(_MONEY, cell))


def is_piece_unit(cell: str) -> bool:
    """True if `cell` is a unit for counting, such as "pcs" or "sets"."""
    word = folded(cell).strip("()[]. ")
    return bool(re.fullmatch(rf"{PIECES}|{SETS}|U|NR|N|-", word))


def _role_of(name: str) -> str:
    for role, pattern in _ROLE_PATTERNS.items():
        if pattern.fullmatch(name):
            return role
    return ""
