"""The words that change no order. Any other word in a guide's row raises a question."""

import re

from linear_cad.inputs.list_cells import LENGTH_UNIT, PIECES
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.measures import COUNT_WORDS
from linear_cad.workflows.lists.trade_names import TradeNames

_JOINING = """
A AN AND THE OF ON AT TO IN BY EACH PER W UND DER DIE DAS DEN JE AM AUF ET DE DU DES LA LE LES EN
SUR CHAQUE E DI DA IL DEL DELLA SU Y EL LOS CADA
"""
_MEASURING = """
X L D T T1 E1 G DIA DIAMETER OD ID BORE LENGTH LONG SIZE TYPE MODEL SERIES QTY OFF CUT NO NR LANG
LANGE LAENGE DURCHMESSER GROSSE GROESSE TYP LONGUEUR DIAMETRE TAILLE LUNGHEZZA DIAMETRO TAGLIA
LONGITUD LARGO TAMANO
"""
_OF_ANY_GUIDE = """
BALL MINIATURE MINI PROFILE PROFILED ROUND SOLID MOTION SLIDE SLIDING PILLOW STANDARD METRIC CNC
STEEL PLATED OPTICAL INDUCTION SUPPORTED END SPARE STAHL ACIER ACCIAIO ACERO BILLE SFERE BOLA
GESCHLIFFEN GESCHLIFFENE CALIBRADA CROMADA CROMATA LINEALES LINEARI
"""
_PLACES = """
Z XY AXIS AXES ACHSE ASSE LEFT RIGHT FRONT REAR BACK TOP BOTTOM UPPER LOWER SIDE GANTRY BED FRAME
TABLE TOOLHEAD HEAD EXTRUDER PRINTER 3D MAIN PART LINKS RECHTS VORNE HINTEN OBEN UNTEN PORTAL TISCH
GAUCHE DROITE AVANT ARRIERE SINISTRA DESTRA IZQUIERDA DERECHA
"""
_LISTED = {*COUNT_WORDS, *f"{_JOINING} {_MEASURING} {_OF_ANY_GUIDE} {_PLACES}".split()}
_PATTERNS = (words.OF_GUIDES, words.OF_GUIDING_RODS, re.compile(f"{LENGTH_UNIT}|{PIECES}"))


def is_harmless(word: str, names: TradeNames) -> bool:
    """True if a folded `word` changes no order. That holds for each maker among `names` too."""
    for form in (word, word.removesuffix("S")):
        if form in _LISTED or form in names.maker_words:
            return True
    return any(pattern.fullmatch(word) for pattern in _PATTERNS)
