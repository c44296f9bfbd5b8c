"""What is timed: for each name, the route and its last arguments."""

PAGES = {
    "gradebook": ("gradebook",),
    "statistics": ("statistics",),
    "CSV": ("csv",),
    "xlsx": ("xlsx",),
    "Canvas file": ("lms-csv", "canvas"),
    "Canvas export filled in": ("fill",),
    "item-level CSV": ("items-csv",),
    "one assignment's table": ("assignment-gradebook",),
    "one assignment's mistakes": ("mistakes",),
    "one assignment's items": ("assignment-items-csv",),
}
