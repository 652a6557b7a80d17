"""Answers and signs whose meaning needs no asking. Each is written as its `mark_key`."""

from hungarian_gui.importing.numbers import NOT_ALLOWED


def _phrases(entries: str) -> frozenset[str]:
    return frozenset(entry.replace("_", " ") for entry in entries.split())


YES = _phrases(
    """yes y true ok ja j oui si sí sì sim tak ano igen kyllä evet ya да так 是 はい 可 wahr vrai
    verdadero checked able can available disponible disponível verfügbar ✓ ✔ ✅ ☑ √ ● • ○ ◯ 〇 ⭕ +"""
)
OFFERS = _phrases("ok able can available disponible disponível verfügbar")
"""Those of `YES` with which one answers a poll. Nobody marks a rota with them."""
NO = _phrases(
    """no n false nein non nee nej nei não nao nie ne nem ei hayır tidak нет ні 否 いいえ 不可 falsch
    faux falso unchecked null unable cannot can't unavailable not_available indisponible no_disponible
    nicht_verfügbar away ☐"""
)
KEEN = _phrases("◎")
RELUCTANT = _phrases("△ ▲ (ok) if_need_be ifneedbe si_nécessaire")
REFUSALS = NOT_ALLOWED | NO
KNOWN = YES | KEEN | RELUCTANT | REFUSALS
BIG_NUMBER = "m"
"""Textbooks' cost for "not allowed". Among letters it is the morning shift."""
NOTHING_CHOSEN = (REFUSALS - {BIG_NUMBER, "x", "n"}) | _phrases(
    """-1 none no_pref no_preference none_of_the_above none_of_these nothing keine aucun aucune
    ninguno ninguna nenhum"""
)
"""A group can be called M, N or X."""
OFF_DUTY = _phrases("off rest free o r / frei repos libre folga vrij 休 休み")
SHIFT_CODES = _phrases("d n e l m a f s t day")

AT_MOST, AT_LEAST = _phrases("<= ≤ =< ≦"), _phrases(">= ≥ => ≧ = ==")
EVERY_ITEM = _phrases("both all any either all_day anytime any_time beide alle ambos les_deux")
