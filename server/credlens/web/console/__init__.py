"""Pages for people, one module a subject."""

from flask import Blueprint

BLUEPRINTS: list[Blueprint] = []
