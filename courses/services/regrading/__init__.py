"""Carrying students' work to a problem's new version, and marking it again.

Nothing stored is rewritten. A work is given a new variant with its old numbers, and a copy of each submission
with a new mark; the variant that it leaves keeps the earlier submissions and marks.

`matching`, `numbers` and `texts` say what becomes of parts, parameters and answers, and `changes` tells the
instructor. `carrying` moves one work, `jobs` all of them, and `report` and `history` say what happened.
"""
