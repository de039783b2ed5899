"""A program that imports a release's Python names keeps working. Lines are only ever added to python-names.txt."""

import sys
from types import ModuleType

import pytest

from tests.promises.python_names import PINNED, fault_of, line_of


def test_every_released_name_can_be_called_as_it_was():
    lines = PINNED.read_text(encoding="utf-8").splitlines()
    assert "credlens.claims.ratings:classify_rating(text)" in lines
    assert [f"{line}: {fault}" for line in lines if (fault := fault_of(line))] == []


@pytest.mark.parametrize(
    ("before", "after", "fault"),
    [
        ("def f(a, /, b=1, *c, d, e=2, **g): ...", "def f(a, /, b=3, *c, e=2, h=1, d=0, **g): ...", None),
        ("def f(a, *, b): ...", "def f(a, b, c=1, **more): ...", None),
        ("def f(text): ...", "from credlens.claims.ratings import classify_rating as f", None),
        ("def f(a): ...", "def g(a): ...", "it is gone"),
        ("def f(a): ...", "f = 3", "it cannot be called"),
        ("def f(a, b=1): ...", "def f(a, c=1): ...", "b is gone"),
        ("def f(a, b=1): ...", "def f(a, c=1, b=1): ...", "b has moved"),
        ("def f(a, b=1): ...", "def f(a, b): ...", "b has become required"),
        ("def f(a, b=1): ...", "def f(a, *, b=1): ...", "b has become keyword-only"),
        ("def f(*rest): ...", "def f(a=1, *rest): ...", "a parameter now stands before *rest"),
        ("def f(a): ...", "def f(a, *, b): ...", "b is new and required"),
        ("@dataclass\nclass f: a: int", "@dataclass\nclass f: a: int; b: int = 0", None),
        ("@dataclass\nclass f: a: int", "@dataclass\nclass f: a: int; b: int", "b is new and required"),
        ("class f(BaseModel): a: int; b: int = 0", "class f(BaseModel): a: int", "b is gone"),
    ],
)
def test_only_a_change_that_breaks_a_caller_is_a_fault(monkeypatch, before, after, fault):
    def module_of(source):
        monkeypatch.setitem(sys.modules, "sample", module := ModuleType("sample"))
        exec(f"from dataclasses import dataclass\nfrom pydantic import BaseModel\n{source}", vars(module))
        return module

    line = line_of("sample:f", module_of(before).f)
    module_of(after)
    assert fault_of(line) == fault
