"""The problem file, key by key. Each section checks its own form, and builds its part of a variant."""
