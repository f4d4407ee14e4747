"""Taking out of a DXF's text what ezdxf need not read: all that no audit looks at, and plain lines and lettering.

A type's name cannot stand where a group code must, so a 0 with such a name after it always opens an entity.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from title_blocks.readers.dxf.lettering import Lettering

_TAG = r" *[1-9]\d*\n.*\n"
_REST = rf"(?:{_TAG})*+(?= *0\n)"
_SHAPES = "ARC|CIRCLE|ELLIPSE|HATCH|POINT|SOLID|SPLINE"
_SETTINGS = "APPID|CLASS|LTYPE|VPORT|DICTIONARYVAR|MATERIAL|MLEADERSTYLE|MLINESTYLE|SCALE|VISUALSTYLE"
_PLAIN = r"  5\n(?P<handle>\w+)\n330\n(?P<owner>\w+)\n100\nAcDbEntity\n  8\n(?P<layer>.+)\n100\n"
_NUMBER = r"-?\d{1,15}(?:\.\d*)?\n"
_LINE = rf"AcDbLine\n(?P<line> 10\n{_NUMBER} 20\n{_NUMBER} 30\n.*\n 11\n{_NUMBER} 21\n{_NUMBER} 31\n.*\n)"
_VERTEX = rf" 10\n{_NUMBER} 20\n{_NUMBER}(?: 42\n{_NUMBER})?"
_POLYLINE = rf"AcDbPolyline\n 90\n.*\n 70\n *(?P<flags>\d{{1,5}})\n(?: 43\n.*\n)?(?P<vertices>(?:{_VERTEX})+)"
_POSITIVE = rf"(?!-|[0.]*\n){_NUMBER}"
_TEXT = (
    rf"AcDbText\n 10\n(?P<x>{_NUMBER}) 20\n(?P<y>{_NUMBER}) 30\n.*\n 40\n(?P<height>{_POSITIVE})  1\n(?P<text>.*)\n"
    rf"(?: 50\n(?P<rotation>{_NUMBER}))?(?: 41\n(?P<width>{_POSITIVE}))?(?: 51\n.*\n)?(?:  7\n.*\n)?"
    rf"(?: 72\n *(?P<across>[0-5])\n)?(?: 11\n(?P<x2>{_NUMBER}) 21\n(?P<y2>{_NUMBER}) 31\n.*\n)?100\n"
    r"(?:AcDbText|AcDbAttribute(?P<defined>Definition\n  3\n.*)?\n  2\n.*\n 70\n *0)\n(?: 7[34]\n *(?P<up>[0-3])\n)?"
)
_PICTURE = rf"(?:(?!  2\n){_TAG})*+  2\n\*D\d+\n"  # of a dimension, which is read from its own points
_SKIMMED = re.compile(
    rf"  0\n(?<=\n  0\n)(?:(?P<kind>LINE|LWPOLYLINE|TEXT|ATTRIB|ATTDEF)\n{_PLAIN}"
    rf"(?:{_LINE}|{_POLYLINE}|{_TEXT})(?= *0\n)"
    rf"|(?:{_SHAPES}|{_SETTINGS})\n{_REST}"
    rf"|LAYER\n(?:(?! 70\n){_TAG})*+ 70\n *0\n 62\n *\d+\n(?:(?!290\n){_TAG})*+(?= *0\n)"  # it hides nothing
    rf"|BLOCK_RECORD\n{_PICTURE}{_REST}"
    rf"|BLOCK\n{_PICTURE}(?:.*\n(?!ENDBLK\n|BLOCK\n|ENDSEC\n).*\n)*+  0\nENDBLK\n{_REST}"
    r"|(?P<insert>INSERT\n(?:  5\n(?P<inserted>\w+)\n)?))"
)
_VARIABLE = re.compile(r"  9\n\$(?!ACADVER\n|DWGCODEPAGE\n|HANDSEED\n).*\n(?: *(?!9\n)[1-9]\d*\n.*\n)*+")
_VERTICES = re.compile(r" 10\n(.*)\n 20\n(.*)\n(?: 42\n(.*)\n)?")


@dataclass
class Skimmed:
    """What was taken off one layer of a layout, a block or an insertion."""

    ends: list[complex] = field(default_factory=list)  # of straight lines
    texts: list[tuple[str, Lettering]] = field(default_factory=list)  # with their handles


Takings = dict[str, dict[str, Skimmed]]  # by the handle of their owner, and by their layer


def straight_sides(vertices: list[tuple[complex, float]], *, closed: bool) -> list[complex]:
    """Each side's start and end, from a polyline's points and bulges."""
    following = vertices[1:] + vertices[:closed]
    return [
        at for (start, bulge), (end, _) in zip(vertices, following, strict=False) if not bulge for at in (start, end)
    ]


def skimmed(text: str) -> tuple[str, Takings]:
    """The rest of the text, and what was taken. An entity that is less than plain is left in."""
    takings: Takings = defaultdict(lambda: defaultdict(Skimmed))
    inserted = None

    def taken(found: re.Match[str]) -> str:
        nonlocal inserted
        if found["insert"]:
            inserted = found["inserted"]
            return found[0]
        if not (kind := found["kind"]) or found["defined"]:  # a definition shows only through its attributes
            return ""
        if not (owner := inserted if kind == "ATTRIB" else found["owner"]):
            return found[0]
        own = takings[owner.upper()][found["layer"].lower()]
        if found["line"]:
            x0, y0, _, x1, y1, _ = found["line"].split("\n")[1::2]
            own.ends += complex(float(x0), float(y0)), complex(float(x1), float(y1))
        elif found["vertices"]:
            rows = _VERTICES.findall(found["vertices"])
            vertices = [(complex(float(x), float(y)), float(bulge or 0)) for x, y, bulge in rows]
            own.ends += straight_sides(vertices, closed=bool(int(found["flags"]) & 1))
        else:
            own.texts.append((found["handle"], _lettering(found)))
        return ""

    header = text.find("\nENDSEC\n") + 1 if text.startswith("  0\nSECTION\n  2\nHEADER\n") else 0
    return _VARIABLE.sub("", text[:header]) + _SKIMMED.sub(taken, text[header:]), dict(takings)


def _lettering(found: re.Match[str]) -> Lettering:
    return Lettering(
        found["text"],
        complex(float(found["x"]), float(found["y"])),
        complex(float(found["x2"]), float(found["y2"])) if found["x2"] else None,
        float(found["height"]),
        float(found["width"] or 1),
        float(found["rotation"] or 0),
        int(found["across"] or 0),
        int(found["up"] or 0),
    )
