"""The kinds of note on a free-body diagram. Their slugs are stored, so they never change."""

RULES = {
    "reaction-missing": "Left a force or a moment off a free body",
    "moment-impossible": "Drew a moment where the body is free to turn",
    "force-impossible": "Drew a force in a direction that is not held",
    "nothing-acts": "Drew a force or a moment where nothing acts",
    "reaction-repeated": "Drew the same reaction twice",
    "equation-sign": "Gave an unknown the wrong sign in an equation",
    "equation-coefficient": "Gave an unknown the wrong arm or component, or left it out",
    "equation-load": "Left out a load's term, or got it wrong",
    "equation-false": "Wrote an equation that is not near any sum of forces or moments",
    "equation-trivial": "Wrote an equation that is trivial, or is of another body",
    "equation-dependent": "Wrote an equation that follows from the others",
    "equation-missing": "Wrote too few equations",
}
