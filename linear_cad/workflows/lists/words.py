"""The words by which a description tells a guide from another part. All match folded text."""

import re

from linear_cad.inputs.list_cells import PIECES


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![A-Z])(?:{pattern})(?:E?S|E?N)?(?![A-Z])")


CARRIAGES = (
    r"BLOCK|BLOE?CKE|CARRIAGE|SLIDER|RUNNER|CART?|[A-Z]*WAGEN|SCHLITTEN|CHARIOT|PATIN|CARRELL[OI]|"
    r"PATTIN[OI]|CARRO"
)
RAILS = r"RAIL|GUIDE(?:WAY)?|[A-Z]*SCHIENE|[A-Z]*FUE?HRUNG|GUIDA|ROTAI[AE]|GUIA|RIEL|CARRIL"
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

CARRIAGE = _words(CARRIAGES)
RAIL = _words(RAILS)
ROD = _words(_RODS)
BEARING = _words(_BEARINGS)
HOLDER = _words(_HOLDERS)
LINEAR = _words(_LINEAR)
# Enough to take a short code such as SK8 or LM35 for a guide's.
OF_GUIDES = _words(
    rf"{CARRIAGES}|{RAILS}|{_RODS}|{_BEARINGS}|{_HOLDERS}|{_LINEAR}|ROLLER|[A-Z]*ROLLE|GALET|"
    r"RACK|PINION|RITZEL|CAGE|KAE?FIG|WIPER|EGIS|REXROTH"
)
GUIDING_ROD = _words(
    rf"{_LINEAR}|SMOOTH|HARDENED|GROUND|PRECISION|CHROMED?|GUIDE|CF53|H6|GEHAE?RTET[A-Z]*|"
    r"(?:PRAE?ZISIONS|FUE?HRUNGS)[A-Z]*|LISSE|TREMPEE?|RECTIFIEE?|GUIDAGE|LISCI[AO]|TEMPRAT[AO]|"
    r"RETTIFICAT[AO]|LISA|TEMPLAD[AO]|RECTIFICAD[AO]"
)
MAY_BE_GUIDE = _words(
    r"(?:GUIDE|PROFILE|SUPPORTED|SMOOTH|ROUND|BALL|MINIATURE|SLIDE) "
    r"(?:RAIL|BLOCK|CARRIAGE|BUSHING)|"
    r"GUIDEWAY|RUNNER BLOCK|(?:ROD|SHAFT|RAIL) (?:END )?(?:SUPPORT|HOLDER)|CROSS(?:ED)? ROLLER|"
    r"[A-Z]*FUE?HRUNG(?:SWAGEN|SSCHIENE)?|PROFILSCHIENE|KUGELBUE?CHSE|[A-Z]*WAGEN|WELLENBOCK|"
    r"LINEAR(?:LAGER|SCHIENE|KUGELLAGER)|LINEAR (?:SLIDE|SET|MOTION)|GUIDAGE|DOUILLES? A BILLE|"
    r"KUGELHUE?LSE|KH ?\d{4}[A-Z]*|(?:KU[VSWM]E|LB[BC][RT]|P?SFJ|LHF?[RS][CS]?W?)[ -]?\d+[A-Z]*|"
    # These makers' rotary bearings have numbers, and their guides letters and then a size.
    r"(?:INA|SKF|NSK|IKO|MISUMI|EWELLIX|THOMSON|PMI|CPC|ROLLON|IGUS) [A-Z]{2,5}[ -]?\d+[A-Z]*|"
    r"MANICOTT[OI] A SFERE|HIWIN|THK|DRYLIN|SCHNEEBERGER|^(?:RAIL|CARRIAGE|SCHIENE)"
)
OTHER_PART = _words(
    r"[A-Z]*SCREW|BOLT|T?NUT|WASHER|THREADED|SPACER|SHIM|PLATE|ADAPTE?[OR]R?|JIG|TOOL|STL|3MF|"
    r"PRINTED|COUPL(?:ER|ING)|COLLAR|COLLET|MOTOR|BELT|PULLEY|SENSOR|SWITCH|ENDSTOP|STOP(?:PER)?|"
    r"CABLE|WIRE|FAN|LED|REGULATOR|DIODE|IC|GREASE|OIL|COVER|CAP|PLUG|CLIP|TIE|EXTRUSION|DIN RAIL|"
    r"[VT]-? ?SLOT|ACTUATOR|ENCODER|POTENTIOMETER|SUPPLY|[A-Z]*SCHRAUBE|[A-Z]*MUTTER|[A-Z]*SCHEIBE|"
    r"GEWINDE[A-Z]*|[A-Z]*PLATTE|[A-Z]*SPINDEL|[A-Z]*KUPPLUNG|[A-Z]*RIEMEN|HUTSCHIENE|VIS|ECROU|"
    r"RONDELL[AE]|FILETEE|PLAQUE|MOTEUR|COURROIE|VIT[EI]|DAD[OI]|FILETTAT[AO]|PIASTRA|MOTORE|"
    r"TORNILLO|TUERCA|ARANDELA|ROSCADA|PLACA|HUSILLO"
)
# Codes in the manner of guides, whether or not a catalogue here has them.
CODE_OF_A_GUIDE = re.compile(
    r"(?<![A-Z\d])(?:R[ -]?[01]\d{3}[ .-]?\d{3}[ .-]?\d\d|SET[. ][MVSJL/]+ ?\d{4}|"
    r"(?:MG[NW]R?|[HERQW][GEH][HWRL]|HSR|SHS|SSR|SRS|RSR|SBR|TBR|SHF|SCS|SSEB|LWL|KWVE|TKVD)"
    r"[ -]?\d{1,2}(?!\d)|(?:LM[A-Z]{0,2}|SC[A-Z]?|KB)-?\d{1,2}-?[A-Z]?UU|RJ[4Z]?[A-Z]{1,2}-\d\d)"
    r"[A-Z\d+-]*"
)
WITH = _words(r"WITH|W/|INCL|INCLUDING|INCLUDE|MIT|INKL|AVEC|CON")
_AXIS = re.compile(r"\b(?:FOR|FUE?R) (?:THE |DIE )?[XYZ](?:[ -]?(?:AXIS|ACHSE))?\b")
_CLAUSE = r"\b(?:[^,;()]|,(?=\d))*"
_FOR = r"FOR|FITS?|SUITS?|FUE?R|POUR|PER(?! RAIL)|PARA"
_WITHOUT = r"WITHOUT|W/O|OHNE|SANS|SENZA|SIN"
_ONLY = r"ONLY|ALONE|BARE|NUR|SEULE?|SEULEMENT|SOL[OA]"
_REFERENCE = re.compile(
    rf"\b(?:{_FOR}|{_WITHOUT}|REPLACES?|REPLACEMENT|INSTEAD|COMPATIBLE|NOT|STATT|WAS|FORMERLY|"
    rf"PREVIOUSLY|VORHER|FRUE?HER|ANCIENNEMENT|PRIMA|ANTES){_CLAUSE}"
)
# A purpose ends where a wish begins.
PURPOSE = re.compile(
    rf"\b(?:{_FOR})\b"
    rf"(?:(?!\b(?:{_WITHOUT}|WITH|MIT|AVEC|CON)\b)[^,;()]|,(?=\d))*"
)


def _alone(wanted: str, unwanted: str) -> re.Pattern[str]:
    return _words(
        rf"(?:{_WITHOUT}|NO|KEINE?N?|EXCL\.?) (?:(?:A|THE|ANY) )?(?:{unwanted})|"
        rf"(?:{unwanted})S? NOT INCLUDED|(?:{wanted})S? (?:{_ONLY})|(?:{_ONLY}) (?:{wanted})"
    )


RAIL_ALONE = _alone(RAILS, CARRIAGES)
CARRIAGE_ALONE = _alone(CARRIAGES, RAILS)
EXTRA = _words(
    r"EXTRA|ADDITIONAL|SPARE|SECOND|ZUSAE?TZLICH[A-Z]*|ZWEITE[MR]?|SUPPLEMENTA(?:IRE|RE|RI)|"
    r"AGGIUNTIV[OI]|ADICIONAL"
)
PAIR = _words(r"PAIR|PAAR|COPPI[AE]|PAIO|PAR(?:ES)? DE|PAREJA")
PER_ASSEMBLY = _words(
    r"(?:PER|EACH|JE|PRO|PAR|CHAQUE|OGNI|POR|CADA) (?:AXIS|SIDE|ACHSE|SEITE|AXE|COTE|ASSE|LATO|EJE)"
)
_PACKS = (
    r"PACK(?:ET|AGE|UNG)?|PKG?|SET|LOT|BOX|BAG|KIT|SATZ|VPE|PAQUET|JEU|BOITE|SACHET|"
    r"CONF(?:EZIONE|\.)?|PACCO|LOTTO|SCATOLA|PAQUETE|LOTE|JUEGO|CAJA|BOLSA"
)
PACK = re.compile(
    rf"\b(?:{_PACKS})S? (?:OF|DE|DA|DI|VON|ZU|A) (\d{{1,6}})\b(?! ?(?:MM|CM|X ?\d))|"
    rf"(?<![A-Z\d.])(\d{{1,6}})(?:[ -]?(?:PACK|PK)|ER[ -]?(?:{_PACKS})|"
    rf" ?(?:{PIECES})\.? ?(?:/|PER|PRO|PAR|POR) ?(?:{_PACKS}))\b"
)


def without_references(text: str) -> str:
    """A "screw for MGN12" names another part than it is."""
    return _REFERENCE.sub(" ", _AXIS.sub(" ", text))


def subject(text: str) -> str:
    """A "rail with screws" is a rail. A sentence in brackets is an aside."""
    return WITH.split(re.sub(r"\((?:[^ ()]+ ){5}[^()]*\)", "", text), maxsplit=1)[0]


def outweighs_another_part(text: str) -> bool:
    """In "smooth rod, motor side", the motor says only where the guide sits."""
    is_profile = re.search(r"SLOT|EXTRUSION|ACTUATOR", text)
    is_linear = LINEAR.search(text) and any(n.search(text) for n in (RAIL, CARRIAGE, BEARING))
    return bool((is_linear and not is_profile) or (ROD.search(text) and GUIDING_ROD.search(text)))


def hints_at_a_guide(text: str) -> bool:
    nouns = (RAIL, CARRIAGE, BEARING, ROD)
    return bool(
        MAY_BE_GUIDE.search(text)
        or (LINEAR.search(text) and any(noun.search(text) for noun in nouns))
        or (ROD.search(text) and (GUIDING_ROD.search(text) or re.search(r"\d ?(MM|X)", text)))
    )
