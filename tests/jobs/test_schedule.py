import time

import pytest

from credlens.jobs.queue.board import Job
from credlens.jobs.queue.schedule import due
from credlens.settings import load_settings

pytestmark = pytest.mark.usefixtures("service")


def due_after(product, *jobs):
    return set(due(load_settings(), product.store(), jobs))


def ran(kind, hours_ago, state="done"):
    return Job(kind=kind, started_by="schedule", state=state, alive_at=time.time() - 3600 * hours_ago)


def test_a_new_install_collects_and_offline_it_does_not(product):
    assert due_after(product) == {"ratings", "news", "factchecks"}
    product.set(offline=1)
    assert due_after(product) == set()


def test_watch_lists_run_on_the_schedule(product):
    product.set(bluesky_accounts="ann.example", mastodon_tags="news")
    assert {"bluesky", "mastodon"} & due_after(product, ran("bluesky", 2), ran("mastodon", 0.5)) == {"bluesky"}


def test_a_failed_job_is_tried_again_sooner_and_a_running_one_is_not_doubled(product):
    history = ran("ratings", 2, "failed"), ran("factchecks", 2), ran("news", 2, "running")
    assert due_after(product, *history) == {"ratings"}


def test_a_refresh_is_due_only_when_facts_changed(product):
    product.load("post_id,account_id\n1,ann\n")
    assert "refresh" in due_after(product)
    product.run("refresh")
    assert "refresh" not in due_after(product)
