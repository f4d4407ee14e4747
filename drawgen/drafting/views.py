"""One view at one scale, with all its annotations placed."""

from drawgen.drafting.annotations import Draught, Flow, Marker, Note, Position, Round, Side, Span, View
from drawgen.drafting.dimensions import place_spans, with_tiers
from drawgen.drafting.leaders import place_note, place_position, place_round
from drawgen.drafting.mapping import Mapping
from drawgen.drafting.occupancy import Occupancy
from drawgen.drafting.picture import Picture, picture_of
from drawgen.drafting.signs import LETTER_HEIGHT, place_cutting_plane, place_draught, place_flow, place_view_arrow
from drawgen.graphics.shapes import Box, Circle, Panel, Pen, Text
from title_blocks.forms import scale_name

_RAIL = 9.0  # mm from the dimensions to the shelves of position numbers
_SMALLEST_MARKER = 5.0
_MARGIN = 2.5


def draw(view: View, scale: float, sheet_scale: float) -> Panel:
    """The panel's origin is the subject's, so views of one subject line up by their origins."""
    mapping = Mapping(view, scale)
    picture = picture_of(view, scale)
    paper = Occupancy(picture.ink, picture.box)
    others = [marker.view for marker in view.annotations if isinstance(marker, Marker)]
    circles = {other: _circle(other, mapping) for other in others if other.around}
    for circle in circles.values():
        paper.add(circle)
    for draught in (asked for asked in view.annotations if isinstance(asked, Draught)):
        place_draught(draught, mapping, paper)
    place_spans([span for span in view.annotations if isinstance(span, Span)], mapping, paper)
    rail = _grown(paper.box, _RAIL)
    for other in others:
        if other.around:
            letter = Note(other.feature(other.around), other.letter, sign="dot", height=LETTER_HEIGHT)
            place_note(letter, mapping, paper, circles[other].radius)
        else:
            (place_cutting_plane if other.cut_at else place_view_arrow)(other, mapping, paper)
    for asked in view.annotations:
        if isinstance(asked, Round):
            place_round(asked, mapping, paper)
        elif isinstance(asked, Note):
            place_note(asked, mapping, paper)
        elif isinstance(asked, Flow):
            place_flow(asked, mapping, paper)
    _place_positions(view, picture, rail, paper)
    if view.title:
        title = view.title if scale == sheet_scale else f"{view.title} ({scale_name(scale)})"
        height = 5 if view.caption else LETTER_HEIGHT
        paper.add(Text(title, ((picture.box[0] + picture.box[2]) / 2, paper.box[3] + 5 + height / 2), height))
    return Panel((*picture.shapes, *paper.shapes), _grown(paper.box, _MARGIN))


def least_box(view: View, scale: float) -> Box:
    """What a view takes with its dimensions and its title alone, known without projecting it."""
    mapping = Mapping(view, scale)
    spans = [span for span in view.annotations if isinstance(span, Span)]
    if view.around or view.cut_at:  # it may show less than its box, so one tier to a side is all that is sure
        sides, (left, bottom, right, top) = {span.side for span in spans}, mapping.box
        west, south, east, north = (12 * (side in sides) for side in (Side.LEFT, Side.BELOW, Side.RIGHT, Side.ABOVE))
        return left - west, bottom - south, right + east, top + north
    left, bottom, right, top = with_tiers(spans, mapping, mapping.box)
    return _grown((left, bottom, right, top + 10 * bool(view.title)), _MARGIN)


def _circle(detail: View, mapping: Mapping) -> Circle:
    assert detail.around
    feature = detail.feature(detail.around)
    return Circle(mapping.point(feature), max(feature.radius * mapping.scale, _SMALLEST_MARKER), Pen.THIN)


def _grown(box: Box, margin: float) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def _place_positions(view: View, picture: Picture, rail: Box, paper: Occupancy) -> None:
    """Those with the fewest places to start from go first. One that is out of sight is left for the lint."""
    asked = [
        (position, picture.anchors(position.keys[0])) for position in view.annotations if isinstance(position, Position)
    ]
    for position, anchors in sorted(asked, key=lambda pair: len(pair[1])):
        if anchors:
            place_position(
                [view.subject.positions[key] for key in position.keys], anchors, picture.hatching, rail, paper
            )
