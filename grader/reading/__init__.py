"""From what a student types to a value. Nothing here sees a key, so being readable gives nothing away."""
