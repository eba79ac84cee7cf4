import pytest

from deed import DeedError
from deed.documents.options import MarkupOptions


@pytest.mark.parametrize(
    "text",
    [
        "\\begin{refsection}[adn.bib]\\begin{linenumbers}teh\\end{linenumbers}\\end{refsection}",
        "\\begin{adjustwidth}{1adn}{}teh\\end{adjustwidth}",
        "A \\added[id=adn]{teh} \\replaced{teh}{adn} \\deleted{adn} \\DIFadd{teh}\\DIFdel{adn} teh",
        "\\section{\\texorpdfstring{teh}{adn}}",
        "\\documentclass{a}\\abstract{teh}\\hypersetup{adn}\\begin{document}teh\\end{document}",
    ],
)
def test_the_common_wrappers_are_read(mends, text):
    mends(text, "latex")


def test_declared_wrappers_are_read(mends):
    text = "A \\mine[adn]{teh} \\swap{adn}{teh}{adn} teh\\begin{box*}[adn]{adn}teh\\end{box*}"
    mends(text, "latex", latex_commands=["\\mine", "swap{}{prose}{}"], latex_environments=["box"])
    mends(text.replace("{teh}", "{adn}").replace("}teh", "}adn"), "latex")


def test_a_declared_command_is_read_in_the_preamble_but_not_in_its_definition(mends):
    text = "\\documentclass{a}\\newcommand{\\mine}[1]{adn}\\mine{teh}\\other{adn}\\begin{document}"
    mends(text, "latex", latex_commands="mine")


def test_a_sentence_reads_as_if_its_changes_were_accepted(corrected, stand_ins):
    corrected(
        "We \\replaced{go}{went} \\deleted{far} \\enquote{home}.", "latex", reader := stand_ins.Replacer({})
    )
    assert reader.calls[0][0] == "We go “home”."


@pytest.mark.parametrize("declaration", ["", "a b", "a{}", "a{prose}{prose}", "a{text}"])
def test_a_bad_declaration_is_explained(declaration):
    with pytest.raises(DeedError, match=r"does not declare a LaTeX command.*swap\{prose\}\{\}"):
        MarkupOptions(latex_commands=[declaration])
