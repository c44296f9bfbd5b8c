"""Accessibility faults, as axe finds them."""

from axe_playwright_python.sync_playwright import Axe


def serious_faults(page):
    """In light and in dark, each as a line that says where it is. The page's policy stays in force."""
    faults = []
    for scheme in ("dark", "light"):
        page.emulate_media(color_scheme=scheme)
        faults += [
            f"{scheme}: {violation['id']} at {node['target']}: {node['failureSummary']}"
            for violation in Axe().run(page, options={"preload": False}).response["violations"]
            if violation["impact"] in ("serious", "critical")
            for node in violation["nodes"]
        ]
    return faults
