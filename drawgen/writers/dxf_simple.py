"""Lines, polylines and circles as DXF text. They are most of a sheet, and ezdxf takes five times as long over them."""

from collections.abc import Callable, Iterable, Iterator

from drawgen.graphics.shapes import Circle, Line

_CLOSED, _DASHES_RUN_ON = 1, 128


def _point(x: float, y: float, code: int = 10) -> str:
    return f" {code}\n{round(x, 6)}\n {code + 10}\n{round(y, 6)}\n"


def _body(shape: Line | Circle) -> tuple[str, str]:
    """The entity's type, and its own tags."""
    if isinstance(shape, Circle):
        return "CIRCLE", f"AcDbCircle\n{_point(*shape.centre)} 30\n0.0\n 40\n{round(shape.radius, 6)}\n"
    if len(shape.points) == 2 and not shape.bulges:
        return "LINE", f"AcDbLine\n{_point(*shape.points[0])} 30\n0.0\n{_point(*shape.points[1], 11)} 31\n0.0\n"
    points = [_point(*point) for point in shape.points]
    closed = points[0] == points[-1]
    for index, bulge in enumerate(shape.bulges):
        points[index] += f" 42\n{round(bulge, 9)}\n" if bulge else ""
    flags = _CLOSED * closed + _DASHES_RUN_ON * bool(shape.pen.dashes)
    return (
        "LWPOLYLINE",
        f"AcDbPolyline\n 90\n{len(points) - closed}\n 70\n{flags}\n{''.join(points[:-1] if closed else points)}",
    )


def strokes(shapes: Iterable[Line | Circle], owner: str, next_handle: Callable[[], str]) -> Iterator[str]:
    for shape in shapes:
        kind, body = _body(shape)
        yield f"  0\n{kind}\n  5\n{next_handle()}\n330\n{owner}\n100\nAcDbEntity\n  8\n{shape.pen.layer}\n100\n{body}"
