"""Seeded requests made from /openapi.json: none may fail the server, or get an answer that it does not describe."""

import subprocess
import sys

import pytest

from tests.product import ADMIN_TOKEN, RATINGS

CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


@pytest.mark.usefixtures("each_database")
def test_schemathesis_finds_no_fault(product):
    product.set(embedded_worker=0, sentence_model="nobody/nothing")
    product.load(RATINGS)
    with product.serving() as (url, _):
        command = [
            sys.executable,
            "-c",
            "from schemathesis.cli import schemathesis; schemathesis()",
            "run",
            f"{url}/openapi.json",
        ]
        command += ["--header", f"Authorization: Bearer {ADMIN_TOKEN}", "--checks", CHECKS, "--phases", "fuzzing"]
        command += ["--seed", "1", "--max-examples", "15", "--suppress-health-check", "all", "--no-color"]
        # With no worker a refresh only waits, and offline a look-up rightly answers 503.
        command += ["--exclude-path-regex", "admin/refresh|lookup"]
        result = subprocess.run(command, capture_output=True, text=True, cwd=product.folder, check=False)
    assert result.returncode == 0, result.stdout[-4000:] + product.log[-2000:]
