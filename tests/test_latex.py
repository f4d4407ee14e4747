import pytest

from calc.notation import Accent, Fenced, Fraction, Grid, Name, Numeral, Operator, Root, Row, Scripted, Sign, Words
from drawgen.fonts import missing_in_prose
from drawgen.note.markdown import latex

a, b, x = map(Name, "abx")


def parsed(source):
    return latex.parse(source, lambda *_: None).node


@pytest.mark.parametrize(
    ("source", "node"),
    [
        (r"\frac{a}{b}", Fraction(a, b)),
        (r"\frac12", Fraction(Numeral("1"), Numeral("2"))),
        (r"9{,}43", Numeral("9.43")),
        (r"x_a^b", Scripted(x, a, b)),
        (r"x^23", Row((Scripted(x, None, Numeral("2")), Numeral("3")))),
        (r"x_{вн}", Scripted(x, Name("вн"), None)),
        (r"x''", Name("x″")),
        (r"\sqrt[3]{x}", Root(x, Numeral("3"))),
        (r"-a-b", Row((Words("−"), a, Sign("-"), b))),
        (r"(a)^b", Scripted(Fenced(a), None, b)),
        (r"\left[ a \right.", Fenced(a, "[", "")),
        (r"|x|", Fenced(x, "|", "|")),
        (r"\bar x", Accent(x, "\u0305")),
        (r"\alpha \le \Delta", Row((Name("α"), Sign("≤"), Name("Δ")))),
        (r"\sum_a^b x + a", Row((Operator("∑", a, b, x), Sign("+"), a))),
        (r"\text{Вт на м}", Words("Вт\u00a0на\u00a0м")),
        (r"\begin{pmatrix} a & b \\ x \end{pmatrix}", Fenced(Grid(((a, b), (x, Row(()))), "cc"))),
        (r"\frac{{a}}{b}", Fraction(a, b)),
    ],
)
def test_the_usual_subset(source, node):
    assert parsed(source) == node


@pytest.mark.parametrize(
    ("source", "named"),
    [
        (r"\alhpa", r"unknown command \alhpa; did you mean \alpha?"),
        (r"\input{x}", r"unknown command \input"),
        (r"\frac{a}", "an argument is missing"),
        (r"{a", "} is missing"),
        (r"a}", "closes nothing"),
        (r"\left( a", r"\right is missing"),
        (r"x^a^b", "a second ^"),
        (r"\begin{tikz}\end{tikz}", "unknown environment"),
        ("{" * 500, "levels"),
        (r"\sqrt" * 500, "levels"),
    ],
)
def test_a_fault_is_named(source, named):
    with pytest.raises(latex.LatexError) as error:
        parsed(source)
    assert named in error.value.message.en


def test_the_fonts_have_every_symbol():
    tables = (latex._LETTERS, latex._SIGNS, latex._OPERATORS, latex._BRACKETS)
    assert missing_in_prose("".join(symbol for table in tables for symbol in table.values())) == ""
