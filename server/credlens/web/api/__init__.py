"""JSON routes, one module a subject."""

from credlens.web.api import admin, status, verdicts

BLUEPRINTS = [verdicts.routes, status.routes, admin.routes]
