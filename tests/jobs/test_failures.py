"""Whatever dies, nothing that was acknowledged is lost."""

import io
import sys
from contextlib import closing

import psutil
import pytest
import requests

from credlens.jobs.queue.board import Board
from tests.product import AS_ADMIN, RATINGS, eventually

POSTS = "post_id,account_id,urls\n" + "".join(f"{n},a{n % 50},bad.example/{n}\n" for n in range(2000))
DECISION = {"subject": "source", "id": "good.example", "value": "low"}


def kill_with_children(process):
    for each in [*psutil.Process(process.pid).children(recursive=True), process]:
        each.kill()
    process.wait()


@pytest.mark.usefixtures("each_database")
def test_a_job_whose_worker_died_is_run_again_and_replicas_follow(product):
    product.set(job_timeout=3, refresh_every_hours=0)
    product.load(RATINGS)
    product.load(POSTS)
    replicas = [product.client, product.new_client()]
    with closing(Board(product.store())) as board:
        job_id = replicas[0].post("/api/v1/admin/refresh?wait=0", headers=AS_ADMIN).json["id"]
        with product.process("worker") as worker:
            eventually(lambda: board.get(job_id).state == "running")
            kill_with_children(worker)
        assert board.get(job_id).state == "running"
        with product.process("worker"):
            eventually(lambda: board.get(job_id).state == "done", 180)
        assert board.get(job_id).attempt >= 1
    for replica in replicas:
        eventually(lambda replica=replica: replica.get("/api/v1/accounts/other/a1").json["verdict"]["level"] == "low")


def test_an_upload_and_a_label_survive_a_killed_server(product):
    product.set(job_timeout=3, refresh_every_hours=0)
    with product.serving() as (url, server):
        files = {"files": ("../posts.csv", io.BytesIO(POSTS.encode()))}
        assert requests.post(f"{url}/admin/import", files=files, headers=AS_ADMIN).ok
        assert requests.post(f"{url}/api/v1/decisions", json=DECISION, headers=AS_ADMIN).ok
        kill_with_children(server)
    with product.serving() as (url, _):
        assert requests.get(f"{url}/api/v1/sources/good.example").json()["verdict"]["level"] == "low"
        eventually(lambda: "upload  done" in product.run("jobs").out, 180)
    assert len(product.rows("posts")) == 2000
    assert list((product.folder / "home/inbox").iterdir()) == []
    assert "bad.example" not in product.log


def test_a_database_crash_is_a_503_and_then_all_is_as_it_was(product, postgres):
    from credlens.errors import CredlensError
    from credlens.jobs.importing import import_files
    from credlens.jobs.work import Work
    from credlens.refresh.run import refresh
    from credlens.settings import load_settings

    product.set(database_url=postgres.new_database())
    product.load(RATINGS)
    product.load(POSTS)
    product.run("refresh")
    assert product.client.post("/api/v1/decisions", json=DECISION, headers=AS_ADMIN).status_code == 201
    more = str(product.file("more.csv", "post_id,account_id\nnew,ann\n"))

    def crash(step, done):
        if step.startswith(("Importing", "Publishing")):
            postgres.crash()

    for attempt in (
        lambda work: import_files(work, [more]),
        lambda work: refresh(work.store, work.settings, None, crash),
    ):
        with pytest.raises(CredlensError, match="database"):
            attempt(Work(load_settings(), product.store(), crash))
        refused = product.client.post("/api/v1/decisions", json=DECISION, headers=AS_ADMIN)
        postgres.start()
        assert (refused.status_code, "Retry-After" in refused.headers) == (503, True)
    assert (len(product.rows("posts")), len(product.rows("decisions"))) == (2000, 1)
    assert product.account("a1", "other")["level"] == "low"


@pytest.mark.skipif(sys.platform == "win32", reason="it limits the size of files, which Windows cannot")
@pytest.mark.parametrize("command", [["import", "more.csv"], ["refresh"], ["backup", "backup.db"]])
def test_a_full_disk_is_named_and_loses_nothing(product, command):
    import resource

    product.load(RATINGS)
    product.load(POSTS)
    product.run("refresh")
    product.load("post_id,account_id\n" + "".join(f"m{n},b{n}\n" for n in range(9000)))
    product.file("more.csv", "post_id,account_id\n" + "".join(f"x{n},ann\n" for n in range(20_000)))

    def fill_the_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (300_000, 300_000))

    with product.process(*command, cwd=product.folder, preexec_fn=fill_the_disk) as process:
        assert process.wait(180) == 1
    assert "Error: the database failed" in product.log
    assert "Traceback" not in product.log
    assert (len(product.rows("posts")), len(product.export("accounts"))) == (11_000, 50)
    assert not (product.folder / "backup.db").exists()
