"""A release's public Python functions, classes and methods as lines of text, and whether today's code keeps them.

With a release's `server/` on PYTHONPATH, `python -m tests.promises.python_names` prints its lines. A line is
`module:name(parameters)`, where `=` marks an optional parameter, or `module:name` for what is read and not called.
"""

import ast
import inspect
import pkgutil
from enum import Enum
from importlib import import_module
from inspect import Parameter
from pathlib import Path

from pydantic import BaseModel

PINNED = Path(__file__).with_name("python-names.txt")
_POSITIONAL = (Parameter.POSITIONAL_ONLY, Parameter.POSITIONAL_OR_KEYWORD)
_NAMED = (Parameter.POSITIONAL_OR_KEYWORD, Parameter.KEYWORD_ONLY)
_RUN_ON_IMPORT = ("credlens.__main__", "credlens.store.migrations.env")


def public_lines():
    modules = (found.name for found in pkgutil.walk_packages(import_module("credlens").__path__, "credlens."))
    for module in map(import_module, ["credlens", *(name for name in modules if name not in _RUN_ON_IMPORT)]):
        for name, value in vars(module).items():
            own = getattr(value, "__module__", None) == module.__name__ and hasattr(value, "__qualname__")
            if name.startswith("_") or not callable(value) or not (own or name in getattr(module, "__all__", ())):
                continue
            yield line_of(f"{module.__name__}:{name}", value)
            for member in _members(value) if inspect.isclass(value) else ():
                yield line_of(f"{module.__name__}:{name}.{member}", getattr(value, member))


def line_of(path, value):
    parameters = _parameters(value)
    return path if parameters is None else path + str(inspect.Signature(parameters)).replace("=Ellipsis", "=")


def fault_of(line):
    """Why a program that relies on the line would fail today, or None."""
    path, bracket, written = line.partition("(")
    try:
        value = pkgutil.resolve_name(path)
    except (ImportError, AttributeError):
        return "it is gone"
    if not bracket:
        return "it has become a method" if inspect.isfunction(value) else None
    today = _parameters(value)
    return "it cannot be called" if today is None else _change(_parsed(written), today)


def _members(cls):
    """Those that credlens wrote, inherited ones included. Fields are pinned as the constructor's parameters."""
    fields = {parameter.name for parameter in _parameters(cls) or ()}
    names = {
        name
        for base in cls.__mro__
        if base.__module__.startswith("credlens")
        for name, value in vars(base).items()
        if (not name.startswith("_") or name in ("__call__", "__enter__", "__iter__", "__len__", "__getitem__"))
        and (hasattr(value, "__get__") or isinstance(value, Enum))
    }
    return sorted(name for name in names if name not in fields or inspect.isroutine(getattr(cls, name)))


def _parameters(value):
    """Without types or default values, which may change."""
    if inspect.isclass(value) and issubclass(value, BaseModel):
        return [
            Parameter(name, Parameter.KEYWORD_ONLY, default=Parameter.empty if field.is_required() else ...)
            for name, field in value.model_fields.items()
        ]
    try:
        parameters = inspect.signature(value).parameters.values()
    except (TypeError, ValueError):
        return None
    return [Parameter(each.name, each.kind, default=each.empty if _required(each) else ...) for each in parameters]


def _parsed(written):
    given = ast.parse(f"def f({written.replace('=', '=...')}: ...").body[0].args
    positional = [(each, Parameter.POSITIONAL_ONLY) for each in given.posonlyargs]
    positional += [(each, Parameter.POSITIONAL_OR_KEYWORD) for each in given.args]
    defaults = [None] * (len(positional) - len(given.defaults)) + given.defaults
    rows = [
        *((each, kind, default) for (each, kind), default in zip(positional, defaults, strict=True)),
        (given.vararg, Parameter.VAR_POSITIONAL, None),
        *((a, Parameter.KEYWORD_ONLY, default) for a, default in zip(given.kwonlyargs, given.kw_defaults, strict=True)),
        (given.kwarg, Parameter.VAR_KEYWORD, None),
    ]
    return [Parameter(a.arg, kind, default=... if default else Parameter.empty) for a, kind, default in rows if a]


def _change(pinned, today):
    by_name = {each.name: each for each in today}
    places = [each.name for each in today if each.kind in _POSITIONAL]
    for place, old in enumerate(pinned):
        new = by_name.get(old.name)
        if new is None:
            return f"{old.name} is gone"
        if old.kind != new.kind and (
            new.kind != Parameter.POSITIONAL_OR_KEYWORD or old.kind not in _POSITIONAL + _NAMED
        ):
            return f"{old.name} has become {new.kind.description}"
        if old.kind in _POSITIONAL and places.index(old.name) != place:
            return f"{old.name} has moved"
        if old.kind == Parameter.VAR_POSITIONAL and len(places) != place:
            return f"a parameter now stands before *{old.name}"
        if _required(new) and not _required(old):
            return f"{old.name} has become required"
    known = {each.name for each in pinned}
    added = (each for each in today if each.name not in known and each.kind in _POSITIONAL + _NAMED)
    return next((f"{each.name} is new and required" for each in added if _required(each)), None)


def _required(parameter):
    return parameter.default is Parameter.empty


if __name__ == "__main__":
    print(*sorted(public_lines()), sep="\n")
