"""Pages for people, one module a subject."""

from credlens.web.console import (
    accounts,
    admin,
    communities,
    decisions,
    demo,
    home,
    images,
    queue,
    search,
    sign_in,
    sources,
    stories,
)

_MODULES = (home, sign_in, queue, search, stories, accounts, sources, communities, images, decisions, admin, demo)
BLUEPRINTS = [module.routes for module in _MODULES]
