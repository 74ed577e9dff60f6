"""The words by which a description tells a guide from another part.

All patterns match folded text in English, German, French, Italian and Spanish. Those that are
plain strings are alternatives, to be built into other patterns.
"""

import re

from linear_cad.inputs.list_cells import PIECES


def whole_words(pattern: str) -> re.Pattern[str]:
    """Returns `pattern` compiled to match whole words, in the singular or the plural."""
    return re.compile(rf"(?<![A-Z])(?:{pattern})(?:E?S|E?N)?(?![A-Z])")


# What a row is about.

CARRIAGES = (
    r"BLOCK|BLOE?CKE|CARRIAGE|SLIDER|RUNNER|CART?|[A-Z]*WAGEN|SCHLITTEN|CHARIOT|PATIN|CARRELL[OI]|"
    r"PATTIN[OI]|CARRO"
)
_RAILS = r"RAIL|GUIDE(?:WAY)?|[A-Z]*SCHIENE|[A-Z]*FUE?HRUNG|GUIDA|ROTAI[AE]|GUIA|RIEL|CARRIL"
_RODS = r"ROD|SHAFT(?:ING)?|[A-Z]*WELLE|[A-Z]*STANGE|ARBRE|AXE|TIGE|ALBER[OI]|BARR[AE]|EJE|VARILLA"
_BEARINGS = (
    r"BEARING|BUSH(?:ING)?|[A-Z]*LAGER|[A-Z]*BUE?CHSE|ROULEMENT|DOUILLE|PALIER|CUSCINETT[OI]|"
    r"MANICOTT[OI]|RODAMIENTO|COJINETE"
)
_HOLDERS = (
    r"HOLDER|SUPPORT|MOUNT|BRACKET|CLAMP|HOUSING|[A-Z]*HALTER(?:UNG)?|[A-Z]*BOCK|SUPPORT[OI]|"
    r"SOPORTE"
)
_LINEAR = r"LINEAR[A-Z]*|LINEAIRE|LINEAL"

CARRIAGE = whole_words(CARRIAGES)
RAIL = whole_words(_RAILS)
ROD = whole_words(_RODS)
BEARING = whole_words(_BEARINGS)
HOLDER = whole_words(_HOLDERS)
LINEAR = whole_words(_LINEAR)
# Enough to take a short code such as SK8 or LM35 for a guide's.
OF_GUIDES = whole_words(
    rf"{CARRIAGES}|{_RAILS}|{_RODS}|{_BEARINGS}|{_HOLDERS}|{_LINEAR}|ROLLER|[A-Z]*ROLLE|GALET|"
    r"RACK|PINION|RITZEL|CAGE|KAE?FIG|WIPER"
)
# What tells a rod that guides from any other.
OF_GUIDING_RODS = whole_words(
    rf"{_LINEAR}|SMOOTH|HARDENED|GROUND|PRECISION|CHROMED?|GUIDE|CF53|H6|GEHAE?RTET[A-Z]*|"
    r"(?:PRAE?ZISIONS|FUE?HRUNGS)[A-Z]*|LISSE|TREMPEE?|RECTIFIEE?|GUIDAGE|LISCI[AO]|TEMPRAT[AO]|"
    r"RETTIFICAT[AO]|LISA|TEMPLAD[AO]|RECTIFICAD[AO]"
)
# Enough to report a row that has no code.
_MAY_BE_GUIDE = whole_words(
    r"(?:GUIDE|PROFILE|SUPPORTED|SMOOTH|ROUND|BALL|MINIATURE|SLIDE) "
    r"(?:RAIL|BLOCK|CARRIAGE|BUSHING)|"
    r"GUIDEWAY|RUNNER BLOCK|(?:ROD|SHAFT|RAIL) (?:END )?(?:SUPPORT|HOLDER)|CROSS(?:ED)? ROLLER|"
    r"[A-Z]*FUE?HRUNG(?:SWAGEN|SSCHIENE)?|PROFILSCHIENE|KUGELBUE?CHSE|[A-Z]*WAGEN|WELLENBOCK|"
    r"LINEAR(?:LAGER|SCHIENE|KUGELLAGER)|LINEAR (?:SLIDE|SET|MOTION)|GUIDAGE|DOUILLES? A BILLE|"
    r"KUGELHUE?LSE|MANICOTT[OI] A SFERE|^(?:RAIL|CARRIAGE|SCHIENE)"
)
OTHER_PART = whole_words(
    r"[A-Z]*SCREW|BOLT|T?NUT|WASHER|THREADED|SPACER|SHIM|PLATE|ADAPTE?[OR]R?|JIG|TOOL|STL|3MF|"
    r"PRINTED|COUPL(?:ER|ING)|COLLAR|COLLET|MOTOR|BELT|PULLEY|SENSOR|SWITCH|ENDSTOP|STOP(?:PER)?|"
    r"CABLE|WIRE|FAN|LED|REGULATOR|DIODE|IC|GREASE|OIL|COVER|CAP|PLUG|CLIP|TIE|EXTRUSION|DIN RAIL|"
    r"[VT]-? ?SLOT|ACTUATOR|ENCODER|POTENTIOMETER|SUPPLY|[A-Z]*SCHRAUBE|[A-Z]*MUTTER|[A-Z]*SCHEIBE|"
    r"GEWINDE[A-Z]*|[A-Z]*PLATTE|[A-Z]*SPINDEL|[A-Z]*KUPPLUNG|[A-Z]*RIEMEN|HUTSCHIENE|VIS|ECROU|"
    r"RONDELL[AE]|FILETEE|PLAQUE|MOTEUR|COURROIE|VIT[EI]|DAD[OI]|FILETTAT[AO]|PIASTRA|MOTORE|"
    r"TORNILLO|TUERCA|ARANDELA|ROSCADA|PLACA|HUSILLO"
)

# What a row says of other parts: "with", "for", "without".

WITH = whole_words(r"WITH|W/|INCL|INCLUDING|INCLUDE|MIT|INKL|AVEC|CON")
_FOR = r"FOR|FITS?|SUITS?|FUE?R|POUR|PER(?! RAIL)|PARA"
_WITHOUT = r"WITHOUT|W/O|OHNE|SANS|SENZA|SIN"
_ONLY = r"ONLY|ALONE|BARE|NUR|SEULE?|SEULEMENT|SOL[OA]"
_IN_A_CLAUSE = r"(?:[^,;()]|,(?=\d))"  # any character; a decimal comma ends no clause
_FOR_AN_AXIS = re.compile(r"\b(?:FOR|FUE?R) (?:THE |DIE )?[XYZ](?:[ -]?(?:AXIS|ACHSE))?\b")
_REFERENCE = re.compile(
    rf"\b(?:{_FOR}|{_WITHOUT}|REPLACES?|REPLACEMENT|INSTEAD|COMPATIBLE|NOT|STATT|WAS|FORMERLY|"
    rf"PREVIOUSLY|VORHER|FRUE?HER|ANCIENNEMENT|PRIMA|ANTES)\b{_IN_A_CLAUSE}*"
)
# "For the bed". It ends at "with" or "without", which speak of the part again.
PURPOSE = re.compile(rf"\b(?:{_FOR})\b(?:(?!\b(?:{_WITHOUT}|WITH|MIT|AVEC|CON)\b){_IN_A_CLAUSE})*")
_LONG_ASIDE = re.compile(r"\((?:[^ ()]+ ){5}[^()]*\)")  # more than five words in brackets


def _one_without_the_other(wanted: str, unwanted: str) -> re.Pattern[str]:
    """Returns a pattern for "without carriage", "carriage not included" and "rail only"."""
    return whole_words(
        rf"(?:{_WITHOUT}|NO|KEINE?N?|EXCL\.?) (?:(?:A|THE|ANY) )?(?:{unwanted})|"
        rf"(?:{unwanted})S? NOT INCLUDED|(?:{wanted})S? (?:{_ONLY})|(?:{_ONLY}) (?:{wanted})"
    )


RAIL_ALONE = _one_without_the_other(_RAILS, CARRIAGES)
CARRIAGE_ALONE = _one_without_the_other(CARRIAGES, _RAILS)

# What bears on a row's count.

EXTRA = whole_words(
    r"EXTRA|ADDITIONAL|SPARE|SECOND|ZUSAE?TZLICH[A-Z]*|ZWEITE[MR]?|SUPPLEMENTA(?:IRE|RE|RI)|"
    r"AGGIUNTIV[OI]|ADICIONAL"
)
PAIR = whole_words(r"PAIR|PAAR|COPPI[AE]|PAIO|PAR(?:ES)? DE|PAREJA")
PER_ASSEMBLY = whole_words(
    r"(?:PER|EACH|JE|PRO|PAR|CHAQUE|OGNI|POR|CADA) (?:AXIS|SIDE|ACHSE|SEITE|AXE|COTE|ASSE|LATO|EJE)"
)
_PACKS = (
    r"PACK(?:ET|AGE|UNG)?|PKG?|SET|LOT|BOX|BAG|KIT|SATZ|VPE|PAQUET|JEU|BOITE|SACHET|"
    r"CONF(?:EZIONE|\.)?|PACCO|LOTTO|SCATOLA|PAQUETE|LOTE|JUEGO|CAJA|BOLSA"
)
PACK = re.compile(
    # "pack of 4"
    rf"\b(?:{_PACKS})S? (?:OF|DE|DA|DI|VON|ZU|A) (?P<after>\d{{1,6}})\b(?! ?(?:MM|CM|X ?\d))|"
    # "4-pack", "4er Set", "4 pcs/lot"
    rf"(?<![A-Z\d.])(?P<before>\d{{1,6}})(?:[ -]?(?:PACK|PK)|ER[ -]?(?:{_PACKS})|"
    rf" ?(?:{PIECES})\.? ?(?:/|PER|PRO|PAR|POR) ?(?:{_PACKS}))\b"
)


def pack_sizes(text: str) -> set[int]:
    """Returns the number of pieces in each pack that `text` speaks of."""
    return {int(pack["after"] or pack["before"]) for pack in PACK.finditer(text)}


def without_references(text: str) -> str:
    """Returns `text` without the clauses that name other parts, as "for MGN12" does.

    "For the X axis" goes first and alone, since the row's own code may follow it.
    """
    return _REFERENCE.sub(" ", _FOR_AN_AXIS.sub(" ", text))


def subject(text: str) -> str:
    """Returns the words of `text` that say what it is: a "rail with screws" is a rail."""
    return WITH.split(_LONG_ASIDE.sub("", text), maxsplit=1)[0]


def names_a_guiding_rod(text: str) -> bool:
    """True if `text` names a rod, and has a word such as "smooth" or "hardened"."""
    return bool(ROD.search(text) and OF_GUIDING_RODS.search(text))


def outweighs_another_part(text: str) -> bool:
    """True if `text` may be a guide though it names another part: "smooth rod, motor side"."""
    is_extrusion = re.search(r"SLOT|EXTRUSION|ACTUATOR", text)
    return (_names_a_linear_guide(text) and not is_extrusion) or names_a_guiding_rod(text)


def hints_at_a_guide(text: str) -> bool:
    """True if the ordinary words of `text` may describe a guide."""
    if _MAY_BE_GUIDE.search(text) or _names_a_linear_guide(text):
        return True
    if not ROD.search(text):
        return False
    has_size = re.search(r"\d ?(MM|X)", text)
    return bool(has_size or OF_GUIDING_RODS.search(text))


def _names_a_linear_guide(text: str) -> bool:
    """True for a linear rail, carriage or bearing."""
    if not LINEAR.search(text):
        return False
    return any(noun.search(text) for noun in (RAIL, CARRIAGE, BEARING))
