"""The pages. A view reads the request, calls a service and names a template."""
