"""What LaTeX's commands and environments do to the prose. Those not named here have none inside them."""

import re


def _each(table: dict[str, str]) -> dict[str, str]:
    return {name: value for value, names in table.items() for name in names.split()}


# A signature lists the arguments: "*" a star, "[" an optional one, "{" one that stays, "p" one of prose.
INLINE = _each(
    {
        "*p": "emph textbf textit textsl textsc textsf textrm textup textmd textnormal text underline uline "
        "sout hl mbox fbox enquote say alert structure MakeUppercase MakeLowercase ul uuline uwave so caps "
        "textls DIFadd DIFaddFL revised revision",
        "[{p": "textcolor colorbox href hyperlink hypertarget foreignlanguage textlang",
        "*{p": "foreignquote hyphenquote",
        "[p": "hyperref added highlight chadded",
        "*[[p": "textquote blockquote",
        "*[[{[p": "textcquote blockcquote",
        "*{[[p": "foreigntextquote foreignblockquote hyphentextquote hyphenblockquote",
        "[p{": "replaced chreplaced",
        "p{": "texorpdfstring",
        "[[p": "makebox framebox",
    }
)
LABELS = _each(
    {
        "*[p": "part chapter section subsection subsubsection paragraph subparagraph addchap addsec title "
        "abstract subtitle frametitle framesubtitle caption subcaption centerline thead makecell "
        "keywords dedication acknowledgements acknowledgments",
        "[p{": "epigraph",
        "*{[p": "captionof",
        "*{{p": "multicolumn addcontentsline resizebox",
        "[{[{[p": "multirow",
        "[[[{p": "parbox",
        "{[p": "scalebox",
    }
)
NOTES = _each({"[p": "footnote footnotetext endnote sidenote marginpar marginnote thanks tablefootnote"})
# These print quotation marks around their prose, or set it off as a quotation.
QUOTING = frozenset(name for name in INLINE if name.endswith("quote")) | {"say", "epigraph"}
QUOTATIONS = frozenset(
    "quote quotation quoting verse displayquote displaycquote foreigndisplayquote savequote".split()
)
# The first argument of each names a language.
WITH_LANGUAGE = frozenset(name for name in INLINE if name.startswith(("foreign", "hyphen"))) | frozenset(
    "textlang otherlanguage lang foreigndisplayquote".split()
)
# Polyglossia has an environment of each name, and a command such as \textspanish.
LANGUAGES = frozenset(
    "english afrikaans albanian Arabic arabic armenian basque belarusian bengali bosnian brazilian "
    "bulgarian catalan chinese croatian czech danish dutch estonian farsi finnish french galician georgian "
    "german greek hebrew hindi hungarian icelandic indonesian irish italian japanese korean latin latvian "
    "lithuanian macedonian malay ngerman norwegian persian polish portuguese romanian russian sanskrit "
    "serbian slovak slovenian spanish swedish tamil thai turkish ukrainian urdu vietnamese welsh".split()
)
INLINE |= {f"text{language}": "[p" for language in LANGUAGES}
INCLUDES = _each(
    {
        "{": "input include subfile subfileinclude InputIfFileExists",
        "*{{": "import subimport inputfrom subinputfrom includefrom subincludefrom",
    }
)
# These print nothing. The signature says what they take with them.
SILENT = _each(
    {
        "": "em bf it sl sc sf rm bfseries itshape slshape scshape sffamily rmfamily upshape mdseries "
        "normalfont tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge noindent "
        "indent centering raggedright raggedleft protect relax xspace sloppy pause phantomsection - / @ "
        "linenumbers nolinenumbers singlespacing onehalfspacing doublespacing justifying "
        "DIFaddbegin DIFaddend DIFdelbegin DIFdelend DIFaddbeginFL DIFaddendFL DIFdelbeginFL DIFdelendFL",
        "[{": "deleted chdeleted comment DIFdel DIFdelFL",
        "*[{": "label index glossary nocite vspace color selectlanguage todo pagestyle thispagestyle",
        "[": "footnotemark",
        "*{[[{": "newcommand renewcommand providecommand DeclareRobustCommand",
        "*{[[{{": "newenvironment renewenvironment",
        "{{{": "NewDocumentCommand RenewDocumentCommand DeclareDocumentCommand",
        "{={": "let",
    }
)
PARAGRAPH_ENDS = frozenset(
    "par newpage clearpage cleardoublepage maketitle tableofcontents listoffigures listoftables appendix "
    "frontmatter mainmatter backmatter smallskip medskip bigskip vfill".split()
)
# No sentence crosses these, and what stands beside them may be less than a sentence.
BREAKS = frozenset(
    "\\ newline tabularnewline and hline cline toprule midrule bottomrule cmidrule endhead endfirsthead "
    "endfoot endlastfoot includegraphics lstinputlisting inputminted bibliography bibliographystyle "
    "printbibliography input include usepackage setlength setcounter addtocounter author date".split()
)
CHARACTERS = {
    **_each({" ": ", ; : quad qquad enspace thinspace space hfill", "…": "dots ldots textellipsis"}),
    **{character: character for character in "%&$# "},
    **{"\n": "\n", "\t": " ", "textendash": "–", "textemdash": "—", "pounds": "£"},
    **_each({"“": "textquotedblleft glqq", "”": "textquotedblright grqq", "‘": "textquoteleft"}),
    **_each(
        {"’": "textquoteright", "«": "guillemotleft guillemetleft", "»": "guillemotright guillemetright"}
    ),
}
LIGATURES = {"~": " ", "``": "“", "''": "”", "`": "‘", "--": "–", "---": "—"}
TYPEWRITER = frozenset(("tt", "ttfamily"))
CONTEXT = frozenset(
    "starttext startcomponent startenvironment startchapter startsection starttyping startformula".split()
)
# What lies between one of these and its partner is never prose.
REGIONS = {
    "makeatletter": r"\\makeatother",
    "ExplSyntaxOn": r"\\ExplSyntaxOff",
    "endinput": r"\Z",
}
# Short names that authors often give to displayed formulas, in a preamble that a chapter's file lacks.
FORMULA_ALIASES = {"be": "ee", "beq": "eeq", "bea": "eea", "beqa": "eeqa"}

# For environments, the signature is that of what follows \begin{name}.
PARAGRAPHS = _each(
    {
        "[": "document abstract acknowledgements acknowledgments acknowledgement dedication appendices quote "
        "quotation displayquote sloppypar singlespace onehalfspace doublespace landscape small footnotesize "
        "theorem lemma corollary proposition definition conjecture hypothesis assumption claim remark note "
        "observation exercise problem question solution answer proof thm lem cor prop defn rem "
        "refsection refsegment bibunit linenumbers nolinenumbers runninglinenumbers pagewiselinenumbers "
        "internallinenumbers singlespacing onehalfspacing doublespacing SingleSpace OnehalfSpace DoubleSpace "
        "justify raggedright FlushLeft samepage large Large normalsize scriptsize fullwidth widetext "
        "appendix subappendices frontmatter mainmatter backmatter preface foreword summary declaration "
        "abstracts acks ack property fact notation quoting savequote shaded snugshade "
        "leftbar",
        "{[": "multicols spacing Spacing",
        "[{": "otherlanguage lang addmargin",
        "{[[": "foreigndisplayquote",
        "[[{[": "displaycquote",
        "{{": "adjustwidth changemargin CJK",
    }
) | dict.fromkeys(LANGUAGES, "[")
PIECES = _each(
    {
        "[": "itemize enumerate description compactitem compactenum figure table sidewaystable "
        "sidewaysfigure center flushleft flushright titlepage verse threeparttable tablenotes columns "
        "subequations framed mdframed tcolorbox keywords keyword IEEEkeywords frame inparaenum inparaitem "
        "compactdesc highlights marginfigure margintable",
        "[{": "tabular longtable supertabular tblr column",
        "{[{": "tabularx tabulary tabular*",
        "[[[{": "minipage subfigure subtable",
        "[{[{": "wrapfigure wraptable",
        "{{": "list",
        "p": "block alertblock exampleblock",
    }
)
FORMULAS = frozenset(
    "math displaymath equation eqnarray align alignat flalign gather multline dmath IEEEeqnarray".split()
)
# Nobody expects these to be read, so passing over them is not worth a word.
CODE_ENVIRONMENTS = re.compile(
    "(?i)verb|listing|minted|code|comment|tikz|picture|axis|forest|algorithm|bibliography|filecontents|alltt|"
    "python|sage|console|input|output"
)
CODE_COMMANDS = re.compile(
    "(?i)cite|ref$|url|verb|inline$|^mint|tt$|^code|def$|^(?:re)?new|^declare|^provide|set(?:up)?$|^set|"
    "^use|^gls|^ac[sfl]?p?$|author|affil|address|institut|^date|^bib|^include|tikz|^href|^mark|head$|foot$"
)
