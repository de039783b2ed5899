"""The demo's town as a test's data: labelled stories, a ring, trending posts, headlines and a fact-check."""

import time

from credlens.demo.stocking import stock

PUSHED = "localleaks.example/2026/secret-plan-for-the-lighthouse"
"""An unlabelled story that the ring pushes."""


def settle(product):
    stock(product.store(), time.time())
    return product.run("refresh")
