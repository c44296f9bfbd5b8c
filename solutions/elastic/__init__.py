"""How straight members bend: what double integration, singularity functions and moment-area share."""
