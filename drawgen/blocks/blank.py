"""A blank sheet with its frame and filled title block."""

from collections.abc import Mapping
from pathlib import Path

from calc.messages import Message, refusal
from drawgen.blocks.fields import as_input_error, cells_from, check_form, for_new_block
from drawgen.drafting.frames import frame_block
from drawgen.drafting.sheet import Identity, Sheet
from drawgen.saving import save
from title_blocks.forms import FORMATS, FORMS, SCALES, paper, scale_name
from title_blocks.profiles import ROLES, load_profile

_FONT = "isocpeur.ttf"


def write_sheet(
    output: Path,
    fields: Mapping[str, object],
    *,
    size: str,
    form: str,
    portrait: bool,
    profile: str,
    attributes: bool,
    force: bool,
) -> list[Message]:
    """Returns warnings."""
    name = size.upper().replace("А", "A").replace("X", "x").replace("Х", "x").replace("×", "x")
    if name not in FORMATS:
        raise refusal("size", f"expected one of {', '.join(FORMATS)}", f"очікується одне з: {', '.join(FORMATS)}")
    if (kind := output.suffix.lower()) not in (".dxf", ".pdf"):
        raise refusal(
            str(output), "expected a name that ends in .dxf or .pdf", "очікується назва із закінченням .dxf або .pdf"
        )
    form, cells, sheet_paper = check_form(form), cells_from(fields), paper(name, portrait=portrait)
    with as_input_error():
        values = for_new_block(cells, load_profile(profile), form)
        frame = frame_block(form, sheet_paper, values)
    identity = Identity("part", "", values.get("designation", ""), values.get("title", ""))
    # In a DXF, new dimensions then measure true size.
    scale = next((scale for scale in SCALES if scale_name(scale) == values.get("scale", "").replace(".", ",")), None)
    sheet = Sheet(identity, sheet_paper, (), scale, form, frames=(frame,))
    if kind == ".dxf":
        from drawgen.writers.dxf import sheet_dxf

        content = sheet_dxf(sheet, _FONT, attributes=attributes)
    else:
        from drawgen.writers.sheets_pdf import sheets_pdf

        content = sheets_pdf([sheet], identity.title, values.get("developed_name", ""))
    save({output: content}, force=force)
    unused = [key for key, cell in zip(fields, cells, strict=True) if not _has_cell(form, cell)]
    listed = ", ".join(unused)
    return (
        [Message(f"form {form} has no cell for {listed}", f"у формі {form} немає графи для {listed}")] if unused else []
    )


def _has_cell(form: str, cell: str) -> bool:
    stands_in = {"date": "developed_date", "litera": "litera_2", "document_name": "title"}
    signs = cell.startswith(ROLES) and form == "3"  # in its free rows
    return signs or stands_in.get(cell, cell) in FORMS[form].cells
