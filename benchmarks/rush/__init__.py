"""The deadline rush: a real site under load and faults. See docs/performance.md."""
