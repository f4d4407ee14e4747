"""One long note in Markdown and in Typst, for the benchmark: ten chapters are about 100 pages with 400 formulas."""

import random
import re
from pathlib import Path

_TYPST = """#set page(paper: "a4", margin: (left: 25mm, right: 10mm, top: 13mm, bottom: 28mm), numbering: "1")
#set text(font: "Liberation Serif", size: 14pt, lang: "uk")
#set par(justify: true, leading: 14.5pt, spacing: 14.5pt, first-line-indent: (amount: 12.5mm, all: true))
#set heading(numbering: "1.1")
#set math.equation(numbering: "(1)")
#outline()
"""


def long_note(chapters: int) -> tuple[str, str]:
    prose = " ".join(path.read_text("utf-8") for path in sorted((Path(__file__).parent.parent / "calc").rglob("*.py")))
    words, chance = re.findall("[а-яіїєґ’]{2,}", prose), random.Random(1)
    markdown, typst = ["---\ndesignation: А.001\ntitle: Т\norganisation: О\ndeveloped: Р\n---\n"], [_TYPST]
    for chapter in range(chapters):
        markdown.append(f"# Розділ про холод {chapter}\n")
        typst.append(f"#pagebreak()\n= Розділ про холод {chapter}\n")
        for number in range(40):
            text = " ".join(chance.choices(words, k=42)).capitalize() + ".\n"
            a, b = chance.randint(1, 999), chance.randint(1, 999)
            markdown += [text, rf"$$Q_{{{number}}} = \frac{{k F ({a} - t_1)}}{{\sqrt{{{b} + x^2}}}} = {a},{b}$$" "\n"]
            typst += [text, f'$ Q_{number} = (k F ({a} - t_1))/sqrt({b} + x^2) = {a}","{b} $\n']
    return "\n".join(markdown), "\n".join(typst)
