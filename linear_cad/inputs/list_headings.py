"""What a column of a part list holds, by its heading in one of five languages."""

import re
from dataclasses import dataclass
from functools import lru_cache

from linear_cad.inputs.list_cells import PIECES, folded, length_unit

_COUNT = (
    r"Q(?:UANTI)?TY|QNTY?|QUANTITIES|QUANT(?:ITE|ITA)?|QTE|QTA|Q T[AEY]|COUNT|PCS|PIECES|MENGE|"
    r"(?:BESTELL|GESAMT)MENGE|ANZ(?:AHL)?|STUE?CK(?:ZAHL)?|STK|STCK|CANT(?:IDAD)?|CTD|PEZZI|"
    r"PIEZAS|UNIDADES|UDS"
)
_MONEY = r"[$€£¥₹]|\b(?:EUR|USD|GBP|CHF|INR)\b"
_NUMBER = r"(?:NO|NR|NUM|NUMBER|NUMMER|CODE|ID)"
# The first that matches a whole heading counts.
_ROLES = {
    "price": r".*(?:PRICE|COST|PREIS|KOSTEN|PRIX|COUT|PREZZO|PRECIO|BETRAG|MONTANT|IMPORT[EO]).*|"
    r"(?:SUB ?)?TOTALE?|SUM(?:ME)?",
    "other count": rf"(?=.*\b(?:{_COUNT})\b).*\b(?:STOCK|HAND|PACK\w*|PKG|BOX|BAG|MIN\w*|SPARES?|"
    r"RECEIVED|DELIVERED|LAGER|VPE|HOLES?)\b.*",
    "quantity": rf"(?:.* )?(?:{_COUNT})(?: .*)?|"
    r"(?:(?:NO|NUMBER) )?(?:REQUIRED|REQ ?D|NEEDED)|NO OFF",
    "amount": r"AMOUNT|AMT|TOTALS|UNITS|NOMBRE|NB",
    "T1": r"(?:.* )?T1(?: .*)?|(?:FIRST|1ST) HOLE|END DISTANCE|ENDABSTAND",
    "length": r"(?:(?:RAIL|SHAFT|ROD|CUT|CUTTING) )?(?:L|LEN|LENGTH|(?:SCHIENEN|WELLEN|ZUSCHNITT)?"
    r"LAE?NGE|LONGUEUR|LUNGHEZZA|LONGITUD|LARGO)(?: L| EACH)?",
    "diameter": r"D|Ø|DIA|DIAM(?:ETER|ETRE|ETRO)?|DURCHMESSER",
    "unit": r"(?:LENGTH )?UNIT|UOM|UNIT OF MEASURE|(?:MENGEN)?EINHEIT|ME|UNITE|UNITA|UNIDAD|U ?M",
    "code": rf"(?:ORDER(?:ING)? ?)?CODE|(?:\w+ )?(?:PART|ARTICLE|ORDER|CATALOG(?:UE)?) ?{_NUMBER}|"
    r"PART|ARTICLE|BESTELL\w*(?: NR)?|ARTIKEL(?:NUMMER| ?NR)?|(?:TEILE|SACH)NUMMER|ART NR|"
    r"REF(?:ERENCE|ERENCIA)?|M?P ?N|SKU|CODICE(?: \w+)?|CODIGO|MODEL(?:L|E|LO|O)?|TYPE?|TIPO",
    "description": r"(?:(?:PART|ITEM|PRODUCT|COMPONENT) )?(?:NAME|DESC(?:RIPTION)?)|ITEMS?|PARTS|"
    r"COMPONENT[ES]?|PRODUCT|DESIGNATION|\w*BEZEICHNUNG|BENENNUNG|BESCHREIBUNG|KOMPONENTE|"
    r"(?:BAU)?TEIL|NOM|PIECE|COMPOSANT|DESCRIZIONE|DENOMINAZIONE|ARTICOLO|NOME|DESCRIPCION|"
    r"DENOMINACION|ARTICULO|PIEZA|SIZE|DIMENSIONS?|SPECS?|SPECIFICATIONS?|ABMESSUNG(?:EN)?",
    "position": rf"POS(?:ITION|IZIONE|ICION)?(?: {_NUMBER})?|(?:ITEM |S |LFD )?(?:NO|NR|NUMBER)|"
    r"ID|LINE|REP(?:ERE)?|#",
    "remark": r"NOTES?|NOTAS?|REMARKS?|COMMENTS?|DETAILS|BEMERKUNG(?:EN)?|REMARQUES?|LINKS?|URL|"
    r"SUPPLIER|VENDOR|SHOP|SOURCE|MAKER|MANUFACTURER|HERSTELLER|LIEFERANT|MATERIAL|WERKSTOFF",
}
_PATTERNS = {role: re.compile(pattern) for role, pattern in _ROLES.items()}
_WHOLE_ORDER = re.compile(r"TOT|ORDER|BUY|GESAMT|BESTELL|COMMAND|ORDIN|PEDI")
_PER_SOMETHING = re.compile(r"\b(?:PER|PRO|JE|PAR|POR|EACH|UNIT)\b|/")
_MEANINGFUL = re.compile(
    r"LENGTH|LAE?NGE|LONGUEUR|LUNGHEZZA|LONGITUD|STROKE|TRAVEL|\bHUB\b|PRELOAD|VORSPANN|PRECHARGE|"
    r"PRECARI?[CG]|ACCURACY|GENAUIG|PRECISION|CLASS|KLASSE|TOLERAN|HOLE|\b(?:T2|L[12]|E[12]?|G)\b|"
    r"BLOCKS|CARRIAGES|WAGEN|COATING|SEAL|MACHINING|OPTION|SPARE"
)


@dataclass(frozen=True)
class Heading:
    text: str
    role: str = ""  # a key of _ROLES, or empty
    unit: str = ""

    @property
    def rank(self) -> int:
        """Among columns of quantities, that of the whole order counts most."""
        plain = folded(self.text)
        return bool(_WHOLE_ORDER.search(plain)) - bool(_PER_SOMETHING.search(plain))

    @property
    def looks_meaningful(self) -> bool:
        """Whether it could change what is ordered."""
        counts = self.role in ("quantity", "other count", "amount", "length", "T1")
        return counts or (not self.role and bool(_MEANINGFUL.search(folded(self.text))))


@lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading:
    plain = folded(text[:80])
    if re.search(_MONEY, plain):
        return Heading(text, "price")
    words = re.findall(r"[^\W_]+|^#$|\"|''", plain)
    unit = length_unit(words[-1]) if len(words) > 1 else ""
    if unit:
        words = words[:-2] if words[-2] in ("IN", "EN") else words[:-1]
    name = " ".join(words)
    return Heading(text, next((r for r, p in _PATTERNS.items() if p.fullmatch(name)), ""), unit)


def is_money(cell: str) -> bool:
    return bool(re.search(_MONEY, cell))


def is_piece_unit(cell: str) -> bool:
    return bool(re.fullmatch(rf"{PIECES}|SETS?|SATZ|U|NR|N|-", folded(cell).strip("()[]. ")))
