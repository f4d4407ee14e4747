"""Taking out of a DXF's text what ezdxf need not read: it spends most of its time on shapes that hold no lettering.

A type's name cannot stand where a group code must, so a 0 with such a name after it always opens an entity.
"""

import re
from collections import defaultdict

Ends = dict[str, dict[str, list[complex]]]  # of straight lines, by the handle of their owner and by their layer

_REST = r"(?: *[1-9]\d*\n.*\n)*(?= *0\n)"
_PLAIN = r"  5\n\w+\n330\n(?P<owner>\w+)\n100\nAcDbEntity\n  8\n(?P<layer>.+)\n100\n"
_NUMBER = r"-?\d{1,15}(?:\.\d*)?\n"
_LINE = rf"AcDbLine\n(?P<line> 10\n{_NUMBER} 20\n{_NUMBER} 30\n.*\n 11\n{_NUMBER} 21\n{_NUMBER} 31\n.*\n)"
_VERTEX = rf" 10\n{_NUMBER} 20\n{_NUMBER}(?: 42\n{_NUMBER})?"
_POLYLINE = rf"AcDbPolyline\n 90\n.*\n 70\n *(?P<flags>\d{{1,5}})\n(?: 43\n.*\n)?(?P<vertices>(?:{_VERTEX})+)"
_SKIMMED = re.compile(
    rf"  0\n(?<=\n  0\n)(?:(?:ARC|CIRCLE|ELLIPSE|HATCH|POINT|SOLID|SPLINE)\n{_REST}"
    rf"|(?:LINE|LWPOLYLINE)\n{_PLAIN}(?:{_LINE}|{_POLYLINE})(?= *0\n))"
)
_VERTICES = re.compile(r" 10\n(.*)\n 20\n(.*)\n(?: 42\n(.*)\n)?")


def straight_sides(vertices: list[tuple[complex, float]], *, closed: bool) -> list[complex]:
    """Each side's start and end, from a polyline's points and bulges."""
    following = vertices[1:] + vertices[:closed]
    return [
        at for (start, bulge), (end, _) in zip(vertices, following, strict=False) if not bulge for at in (start, end)
    ]


def skimmed(text: str) -> tuple[str, Ends]:
    """The text without curves, fills and plain lines; and those lines. Any that is less than plain is left in."""
    ends: Ends = defaultdict(lambda: defaultdict(list))

    def taken(found: re.Match[str]) -> str:
        if found["owner"]:
            own = ends[found["owner"].upper()][found["layer"].lower()]
            if found["line"]:
                x0, y0, _, x1, y1, _ = found["line"].split("\n")[1::2]
                own += complex(float(x0), float(y0)), complex(float(x1), float(y1))
            else:
                rows = _VERTICES.findall(found["vertices"])
                vertices = [(complex(float(x), float(y)), float(bulge or 0)) for x, y, bulge in rows]
                own += straight_sides(vertices, closed=bool(int(found["flags"]) & 1))
        return ""

    return _SKIMMED.sub(taken, text), dict(ends)
