"""The parts of a Word file, and the lists that tie them together."""

from drawgen.writers.office import zipped
from drawgen.writers.word.markup import DECLARATION, escaped

_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_TYPE = "application/vnd.openxmlformats-"


class Package:
    def __init__(self) -> None:
        self._parts: dict[bytes, tuple[str, str, str]] = {}  # each one's key, kind and name

    def add(self, kind: str, content: bytes) -> str:
        """Returns the key by which the document refers to it."""
        number = len(self._parts) + 1
        picture = "png" if content.startswith(b"\x89PNG") else "jpeg"
        name = {
            "image": f"media/image{number}.{picture}",
            "header": f"header{number}.xml",
            "footer": f"footer{number}.xml",
        }
        return self._parts.setdefault(content, (f"rId{number}", kind, name.get(kind, f"{kind}.xml")))[0]

    def file(self, document: bytes, title: str, author: str) -> bytes:
        listed = list(self._parts.values())
        types = {
            f"/word/{name}": f"officedocument.wordprocessingml.{kind}+xml"
            for _, kind, name in listed
            if kind != "image"
        }
        types |= {
            "/word/document.xml": "officedocument.wordprocessingml.document.main+xml",
            "/docProps/core.xml": "package.core-properties+xml",
        }
        defaults = {
            "rels": f"{_TYPE}package.relationships+xml",
            "xml": "application/xml",
            "png": "image/png",
            "jpeg": "image/jpeg",
        }
        own = {
            "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types">'
            + "".join(f'<Default Extension="{suffix}" ContentType="{kind}"/>' for suffix, kind in defaults.items())
            + "".join(f'<Override PartName="{name}" ContentType="{_TYPE}{kind}"/>' for name, kind in types.items())
            + "</Types>",
            "_rels/.rels": _relations(
                ("rId1", f"{_OFFICE}/relationships/officeDocument", "word/document.xml"),
                ("rId2", f"{_PACKAGE}/relationships/metadata/core-properties", "docProps/core.xml"),
            ),
            "docProps/core.xml": f'<cp:coreProperties xmlns:cp="{_PACKAGE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">'
            f"<dc:title>{escaped(title)}</dc:title><dc:creator>{escaped(author)}</dc:creator></cp:coreProperties>",
            "word/_rels/document.xml.rels": _relations(
                *((key, f"{_OFFICE}/relationships/{kind}", name) for key, kind, name in listed)
            ),
        }
        parts = {f"word/{name}": content for content, (_, _, name) in self._parts.items()}
        return zipped(
            {name: (DECLARATION + text).encode() for name, text in own.items()}
            | {"word/document.xml": document}
            | parts
        )


def _relations(*relations: tuple[str, str, str]) -> str:
    listed = "".join(f'<Relationship Id="{key}" Type="{kind}" Target="{name}"/>' for key, kind, name in relations)
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{listed}</Relationships>'
