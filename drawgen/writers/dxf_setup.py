"""An empty DXF R2010 drawing with our layers, styles and plot set-up in place of ezdxf's defaults."""

import io
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache

import ezdxf
from ezdxf.document import Drawing

from drawgen.drafting.dimensions import ARROW, FIGURE_GAP, FIGURE_HEIGHT, OVERSHOOT
from drawgen.graphics.shapes import SLANT, Pen
from title_blocks.forms import Paper

TEXT_STYLE = "lc_opengost-br"  # LibreCAD chooses its font by the style's name, and has one of this name
# Some programs go by these usual names and not by the dashes defined under them.
_LINETYPES = {Pen.CENTRE: "CENTER", Pen.DASHED: "DASHED", Pen.PHANTOM: "DIVIDE", Pen.DOTTED: "DOT"}
_COLOURS = {
    Pen.CENTRE: 1,
    Pen.CENTRE_MARK: 1,
    Pen.DIMENSION: 3,
    Pen.LEADER: 3,
    Pen.HATCH: 8,
    Pen.GRID: 8,
    Pen.PHANTOM: 6,
}
_END_OF_TABLE = "  0\nENDTAB\n"
_BEFORE_ENTITIES = "  0\nENDSEC\n  0\nSECTION\n  2\nENTITIES\n"
_DIMENSION_STYLE = {
    "dimtxt": FIGURE_HEIGHT,
    "dimasz": ARROW,
    "dimexe": OVERSHOOT,
    "dimexo": 0,
    "dimgap": FIGURE_GAP,
    "dimdli": 9,
    "dimscale": 1,
    "dimlfac": 1,
    "dimtad": 1,
    "dimtih": 0,
    "dimtoh": 0,
    "dimtofl": 1,
    "dimtmove": 0,
    "dimatfit": 3,
    "dimtsz": 0,
    "dimlunit": 2,
    "dimdec": 1,
    "dimzin": 8,
    "dimdsep": ord(","),
    "dimcen": 0,
    "dimlwd": 25,
    "dimlwe": 25,
}


class Blank:
    """The text of an empty drawing. ezdxf is slow to make one, so sheets of one size share it."""

    def __init__(self, drawing: Drawing) -> None:
        drawing.write(stream := io.StringIO())
        self._text = stream.getvalue()
        self.model: str = drawing.modelspace().layout_key
        self.free_handle = int(drawing.entitydb.next_handle(), 16)
        self._block_table = drawing.block_records.head.dxf.handle
        start = self._text.index(f"  0\nDIMSTYLE\n105\n{drawing.dimstyles.get(style_name(1)).dxf.handle}\n")
        self._style = self._text[start : self._text.index(_END_OF_TABLE, start)]

    def filled(
        self, styles: Mapping[float, str], records: Mapping[str, str], blocks: str, model: str, free_handle: str
    ) -> str:
        """`styles` and `records` hold handles: of dimension styles by factor, the sheet's own first, and of blocks."""
        factor = next(iter(styles))
        text = _set(
            self._text, {"$DIMLFAC\n 40": factor, "$DIMSTYLE\n  2": style_name(factor), "$HANDSEED\n  5": free_handle}
        )
        own = [self._like_style(*each) for each in styles.items()]
        text = _in_table(text.replace(self._style, ""), "DIMSTYLE", own)
        text = _in_table(text, "BLOCK_RECORD", [self._record(*each) for each in records.items()])
        head, tail = text.split(_BEFORE_ENTITIES)
        return "".join([head, blocks, _BEFORE_ENTITIES, model, tail])

    def _like_style(self, factor: float, handle: str) -> str:
        lines, own = self._style.splitlines(), {"105": handle, "  2": style_name(factor), "144": factor}
        return "".join(f"{code}\n{own.get(code, value)}\n" for code, value in zip(lines[::2], lines[1::2], strict=True))

    def _record(self, name: str, handle: str) -> str:
        return (
            f"  0\nBLOCK_RECORD\n  5\n{handle}\n330\n{self._block_table}\n100\nAcDbSymbolTableRecord\n"
            f"100\nAcDbBlockTableRecord\n  2\n{name}\n340\n0\n 70\n0\n280\n1\n281\n0\n"
        )


def _set(text: str, values: Mapping[str, object]) -> str:
    """With each value on the line that first follows its key, which must be unlike any value."""
    for key, value in values.items():
        head, mark, rest = text.partition(f"\n{key}\n")
        text = f"{head}{mark}{value}{rest[rest.index(chr(10)) :]}"
    return text


def _in_table(text: str, name: str, records: list[str]) -> str:
    start = text.index(f"  0\nTABLE\n  2\n{name}\n")
    end = text.index(_END_OF_TABLE, start)
    table = text[start:end] + "".join(records)
    return text[:start] + _set(table, {" 70": table.count(f"  0\n{name}\n")}) + text[end:]


def style_name(factor: float) -> str:
    """Of the dimension style for a view whose paper lengths times `factor` are true."""
    return f"ESKD_{factor:g}".replace(".", "_")


@lru_cache(maxsize=8)
def blank(paper: Paper, font: str) -> Blank:
    with _no_timestamps():
        return Blank(_new_drawing(paper, font))


@contextmanager
def _no_timestamps() -> Iterator[None]:
    before, ezdxf.options.write_fixed_meta_data_for_testing = ezdxf.options.write_fixed_meta_data_for_testing, True
    try:
        yield
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before


def _new_drawing(paper: Paper, font: str) -> Drawing:
    drawing = ezdxf.new("R2010", setup=False, units=4)
    header = drawing.header
    header["$MEASUREMENT"], header["$LWDISPLAY"], header["$DWGCODEPAGE"] = 1, 1, "ANSI_1251"
    drawing.encoding = "cp1251"
    drawing.styles.add(TEXT_STYLE, font=font, dxfattribs={"oblique": SLANT})
    header["$TEXTSTYLE"] = header["$DIMTXSTY"] = TEXT_STYLE
    for pen in Pen:
        if pen.dashes:
            dashes = [-length if index % 2 else length for index, length in enumerate(pen.dashes)]
            drawing.linetypes.add(_LINETYPES[pen], [sum(pen.dashes), *dashes], description=pen.layer.capitalize())
        linetype = _LINETYPES.get(pen, "Continuous")
        drawing.layers.add(pen.layer, color=_COLOURS.get(pen, 7), linetype=linetype, lineweight=round(pen.width * 100))
    drawing.dimstyles.new(style_name(1), {**_DIMENSION_STYLE, "dimtxsty": TEXT_STYLE})
    # Programs that know no dimension styles read these from the header.
    for name, value in _DIMENSION_STYLE.items():
        header[f"${name.upper()}"] = value
    _show_and_plot(drawing, paper)
    # ezdxf would list these in the order of a set, which changes from run to run.
    for name in sorted(drawing.entitydb.dxf_types_in_use()):
        drawing.classes.add_class(name)
    return drawing


def _show_and_plot(drawing: Drawing, paper: Paper) -> None:
    width, height = paper.width, paper.height
    model = drawing.modelspace()
    model.reset_extents((0, 0, 0), (width, height, 0))
    model.reset_limits((0, 0), (width, height))
    drawing.header["$EXTMIN"], drawing.header["$EXTMAX"] = (0, 0, 0), (width, height, 0)
    drawing.header["$LIMMIN"], drawing.header["$LIMMAX"] = (0, 0), (width, height)
    drawing.set_modelspace_vport(1.06 * height, (width / 2, height / 2), dxfattribs={"aspect_ratio": width / height})
    model.dxf_layout.update_dxf_attribs(
        {
            "plot_configuration_file": "DWG To PDF.pc3",
            "paper_size": f"ISO_full_bleed_{paper.name}_({width:.2f}_x_{height:.2f}_MM)",
            "paper_width": width,
            "paper_height": height,
            "plot_paper_units": 1,
            "plot_rotation": 0,
            "left_margin": 0,
            "bottom_margin": 0,
            "right_margin": 0,
            "top_margin": 0,
            "plot_type": 2,  # the limits
            "standard_scale_type": 16,
            "scale_numerator": 1,
            "scale_denominator": 1,  # 1:1
            "current_style_sheet": "monochrome.ctb",
            "plot_layout_flags": 1024 | 512 | 128 | 32 | 16,  # model space, with lineweights and plot styles
        }
    )
