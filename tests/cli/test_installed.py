"""The wheel, run from outside the checkout. Its dependencies are borrowed from the test's own environment."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[2]
PROBE = """
import io, json, credlens
from credlens.demo.pictures import balloons
from credlens.web import create_app
client = create_app().test_client()
paths = ["/", "/static/console.css", "/extension.zip", "/extension/content/badges.js"]
image = client.post("/api/v1/images/check", data={"image": (io.BytesIO(balloons()), "a")}).json
text = client.post("/api/v1/check", json={"text": "Senate votes on the election bill https://theonion.com/a"}).json
statuses = [client.get(path).status_code for path in paths]
print(json.dumps([credlens.__file__, statuses, image["crednn"], text["verdict"]["level"], text["topic"]]))
"""


def test_the_wheel_holds_the_whole_product(product):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", product.folder],
        cwd=ROOT,
        check=True,
        capture_output=True,
    )
    with zipfile.ZipFile(next(product.folder.glob("*.whl"))) as wheel:
        wheel.extractall(site := product.folder / "site")
        packed = set(wheel.namelist())
    source = {
        file.relative_to(ROOT / "server").as_posix()
        for file in (ROOT / "server").rglob("*.*")
        if "__pycache__" not in file.parts
    }
    assert source - packed == set()

    environment = os.environ | {"PYTHONPATH": str(site)}
    result = subprocess.run(
        [sys.executable, "-c", PROBE], cwd=product.folder, env=environment, capture_output=True, text=True, check=False
    )
    assert result.returncode == 0, result.stderr
    place, statuses, crednn, level, topic = json.loads(result.stdout)
    assert Path(place).is_relative_to(site)
    assert (statuses, 0 <= crednn <= 1, level, topic) == ([200] * 4, True, "satire", "politics")


def test_doctor_says_what_is_missing_and_how_to_fix_it(product):
    product.set(sentence_model="nobody/nothing")
    report = product.run("doctor").out
    assert all(f"`credlens collect {what}`" in report for what in ("model", "ratings", "factchecks", "news"))
    product.set(database_url="mysql://somewhere")
    broken = product.attempt("doctor")
    assert (broken.code, "CREDLENS_DATABASE_URL" in broken.out) == (1, True)
