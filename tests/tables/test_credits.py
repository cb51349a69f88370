"""Finding translators in statements of responsibility, as many languages word them."""

import pytest

from marc2tab.mistakes import Mistakes
from marc2tab.tables.codes import read_code_list
from marc2tab.tables.steps import STEPS, apply_steps
from support import ROOT

STATEMENTS = """
ellery p | Edda Varnholt ; translated from the German by P. Q. Marsh-Ellery.
ellery p | translated by P.Q. Marsh Ellery ; with engravings by Ola Brandt.
ellery p | by Edda Varnholt. Translated from the German by Petra Quin Marsh-Ellery. With a preface.
ellery p | tr. from the German by P. Q. Marsh-Ellery, with an introduction by Ola Brandt
ellery p | [translated, with an introduction and notes, by P. Q. Marsh-Ellery]
ellery p | TRANSLATED FROM THE MIDDLE HIGH GERMAN BY P. Q. MARSH-ELLERY
ellery p | in a new English translation by Mrs. P. Q. Marsh-Ellery, Illustrated by Ola Brandt
ellery p | edited by Ola Brandt ; done into English by the Rev. P. Marsh-Ellery
ellery p | Edda Varnholt ; P. Q. Marsh-Ellery, translator.
ellery p | a translation of Der Nebelturm by P. Q. Marsh-Ellery
ellery p | introduction translated by Ola Brandt ; text translated by P. Marsh-Ellery
fenn a, fenn b | translated from the German by Al and Bo Fenn
fenn a, moss c, reed b | translated by Bo Reed, Al Fenn, and Cy Moss
mott b | English version by Bo De Mott
berg l | vertaald uit het Duits door Lena van der Berg
ried w | aus dem Englischen von Werner Ried : mit einem Nachwort von Ola Brandt
ried w | Aus d. Engl. übers. u. mit Anmerkungen versehen von Werner Ried
ried w | Übersetzung aus dem Englischen: Werner Ried
ried w | Deutsch von Werner von Ried
marais v, roseau c | traduit de l'allemand par V. Marais et Ch. Roseau ; préface traduite par Di Eng
marais j | trad. de l'allemand par Jean-Luc Marais
junco a | [traducción del alemán de Ana Ma. Pantano Junco]
junco a | traducción, revisada, de Ana Pantano y Junco
canna e | traduzione dal tedesco di Elio Canna
suo s | suom. S.-L. Neva-Suo.
suo s | saksan kielestä suomentanut Sirkka-Liisa Neva-Suo ; [suomennoksen tarkistanut Bo Fenn]
myr g | översättning: Gösta Myr.
myr g | [till svenska av Gösta Myr]
myr g | på dansk ved Gösta Myr
bloto a | z niemieckiego przełożyła Anna Błoto
bolotova i | [perevod s nemet︠s︡kogo I. G. Bolotova]
болотова и | пер. с нем. И. Болотова
lapos g | fordította Lapos Gábor
kim m | J. Osutin ; Kim Mun-ha, omgim
li n, zhang y | Wa'enhuote zhu, Li Nuo, Zhang Yi yi.
chen h | [yi zhe Chen Huiling]
孫致禮 | 簡.奧斯丁著 ; 孫致禮譯.
sazlik a | Almancadan çeviren: Ali Sazlık
- | Edda Varnholt, translated from the German.
- | by Edda Varnholt ; translated by the author
- | aus dem Nachlass herausgegeben von Werner Ried
- | Center for Translational Research and Traditional Trade
- | Per Myr and Henry Ford.
- | Wang Yi
"""
NOTES = {
    "Translation of: Der Nebelturm.": "Der Nebelturm.",
    "Reprint. Translation of Nebelturm": "Nebelturm",
    "ENGL. ALKUTEOS : FOG TOWER": "FOG TOWER",
    "Tít. orig.: Nebelturm": "Nebelturm",
    "Traducción de Ana Junco": "",
    "Includes a translation of the preface.": "",
}


def bound(name, codes, *more):
    return STEPS[name].bind(
        [read_code_list(ROOT / f"mappings/codes/{codes}.csv", Mistakes()), *more]
    )


@pytest.fixture(scope="module")
def steps():
    return [bound("credited_names", "credit_words", "translator"), STEPS["short_names"].bind([])]


@pytest.mark.parametrize("line", STATEMENTS.strip().split("\n"))
def test_translators(steps, line):
    names, statement = line.split(" | ")
    assert (apply_steps(steps, statement) or "-") == names


def test_a_heading_has_the_short_name_of_its_statement(steps):
    assert apply_steps(steps[1:], "Marsh-Ellery, Petra Quin; Aho, A.") == "aho a, ellery p"


def test_any_role():
    step = bound("credited_names", "credit_words", "any")
    statement = "Edda Varnholt ; edited by Al Fenn ; with drawings by Bo Reed"
    assert apply_steps([step], statement) == "Al Fenn; Bo Reed"


def test_titles_in_notes():
    step = bound("after_phrase", "original_title_phrases")
    assert {note: apply_steps([step], note) for note in NOTES} == NOTES
