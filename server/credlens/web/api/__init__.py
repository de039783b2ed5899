"""JSON routes, one module a subject."""

from credlens.web.api import admin, decisions, feed, images, rankings, status, verdicts

BLUEPRINTS = [module.routes for module in (verdicts, images, rankings, feed, decisions, status, admin)]
