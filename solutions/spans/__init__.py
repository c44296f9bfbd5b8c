"""Spans that bend between joints: what slope-deflection and moment distribution share."""
