"""The product as users install it, and as the compose file runs it."""

import re
import runpy
import shutil
import subprocess
import sys
import sysconfig
from contextlib import ExitStack
from pathlib import Path

import pytest
import requests
import yaml

from tests.deployed import PROXY_HEADERS, chunks_of
from tests.inventories import nbi
from tests.services import Process, RedisServer, answers, free_port, wait_until
from tests.support import ROOT, STRIP, command_environment, missing, run_bms

BIN = Path(sysconfig.get_path("scripts"))
SECRET = "0123456789abcdefghijklmnopqrstuvwxyz-ABCDEFGHIJKLMNOPQRSTUVWXYZ"


def run(*command, **options):
    done = subprocess.run([*map(str, command)], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def wait_for_assessment(address, headers):
    def assessed():
        answer = requests.get(f"{address}/api/v1/assessments/", headers=headers, timeout=30)
        return answer.json()["results"]

    return wait_until(assessed)[0]


def add_bridge(address, headers):
    file = {
        "format": "bms-bridge",
        "version": 1,
        "bridge": {"reference": "1", "design": {"built": 1990}},
        "sections": [STRIP],
    }
    assert send_chunked("POST", f"{address}/api/v1/bridge-files/", headers, json=file).ok


def send_chunked(method, address, headers, **content):
    whole = requests.Request(method, address, **content).prepare()
    headers = headers | {"Content-Type": whole.headers["Content-Type"]}
    return requests.request(
        method, address, data=chunks_of(whole.body), headers=headers, timeout=30
    )


def check_the_api_behind_a_proxy(api, headers):
    rule = send_chunked("PUT", f"{api}/settings/approval/", headers, json={"second_person": True})
    assert rule.json()["second_person"] is True
    for name in ("one", "two"):
        user = send_chunked("POST", f"{api}/users/", headers, json={"username": name}).json()
    off = send_chunked("PATCH", f"{api}/users/{user['id']}/", headers, json={"is_active": False})
    assert off.json()["is_active"] is False
    page = requests.get(f"{api}/users/?page_size=1", headers=headers, timeout=30).json()
    assert page["next"].startswith("https://bridges.example.org/api/v1/users/")
    files = {"file": ("nbi.txt", nbi({"number": 1}))}
    assert send_chunked("POST", f"{api}/imports/", headers, files=files).ok
    wait_until(lambda: requests.get(f"{api}/bridges/", headers=headers).json()["count"] == 2)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_serves_the_site_from_elsewhere(source, tmp_path):
    if source == "git" and not (shutil.which("git") and (ROOT / ".git").exists()):
        missing("This is not a git checkout")
    wanted = f"git+{ROOT.as_uri()}"
    if source == "wheel":
        run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", tmp_path, ROOT)
        [wanted] = tmp_path.glob("*.whl")
    # The dependencies are this environment's; the project itself comes only from the package.
    target = tmp_path / "installed"
    options = ["--no-deps", "--no-build-isolation", "--no-compile", "--target", target]
    run(sys.executable, "-m", "pip", "install", *options, wanted)
    environment = command_environment(tmp_path / "data", PYTHONPATH=str(target))
    where = "import bms, repair; print(bms.__file__, repair.__file__)"
    assert str(ROOT) not in run(sys.executable, "-c", where, env=environment, cwd=tmp_path)

    port = free_port()
    address, bms = f"http://127.0.0.1:{port}", target / "bin" / "bms"
    command = [bms, "serve", "--demo", "--no-workers", "--port", port]
    with Process(command, tmp_path / "log", environment, cwd=tmp_path) as server:
        wait_until(lambda: answers(address) or not server.is_running)
        password = re.search(r"Password: (\S+)", server.log.read_text())[1]
        browser = requests.Session()
        token = browser.get(f"{address}/login/").cookies["csrftoken"]
        form = {"username": "admin", "password": password, "csrfmiddlewaretoken": token}
        page = browser.post(f"{address}/login/", form).text
        assert "Example" in page
        for asset in set(re.findall(r'"(/static/[^"]+)"', page)):
            assert browser.get(address + asset).status_code == 200, asset
        assert "1 in 10,000" in browser.get(f"{address}/help/glossary").text
        assert "Rust stain" in browser.get(f"{address}/api/v1/defect-types/A_C01/").text


def test_the_deployment_check_is_clean(tmp_path):
    arguments = ("check", "--deploy", "--fail-level", "WARNING")
    done = run_bms(tmp_path, *arguments, BMS_URL="https://bridges.example.org")
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({}, {"EMAIL_USE_TLS": True, "EMAIL_USE_SSL": False}),
        ({"BMS_MAIL_PORT": "465"}, {"EMAIL_USE_TLS": False, "EMAIL_USE_SSL": True}),
        ({"BMS_MAIL_WITHOUT_TLS": "1"}, {"EMAIL_USE_TLS": False, "EMAIL_USE_SSL": False}),
    ],
)
def test_mail_is_encrypted_as_its_port_expects(monkeypatch, variables, expected):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert runpy.run_path(ROOT / "bms" / "site" / "settings.py").items() >= expected.items()


def compose_services():
    return yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]


def test_the_compose_file_is_valid_and_has_no_default_secret():
    run(
        BIN / "check-jsonschema",
        "--builtin-schema",
        "vendor.compose-spec",
        ROOT / "docker-compose.yml",
    )
    services = compose_services()
    assert all("healthcheck" in each for name, each in services.items() if name != "migrate")
    assert all("user" in each or "build" in each for each in services.values())
    tags = [each["image"] for each in services.values() if {"build", "image"} <= each.keys()]
    assert len(tags) == len(set(tags))  # Parallel builds of one tag collide.
    assert re.search(r"^USER bms$", (ROOT / "Dockerfile").read_text(), re.MULTILINE)
    for service in services.values():
        for name, value in service.get("environment", {}).items():
            if re.search("SECRET|PASSWORD|DATABASE", name):
                assert ":?" in value


@pytest.mark.services
def test_the_compose_files_own_commands_run_together(postgres_url, tmp_path):
    services, port = compose_services(), free_port()
    address = f"http://127.0.0.1:{port}"

    def here(command):
        """The same command, on loopback and with this environment's programs."""
        words = [re.sub(r"(0\.0\.0\.0|127\.0\.0\.1):8000", f"127.0.0.1:{port}", w) for w in command]
        return [sys.executable, *([] if words[0] == "python" else ["-m", words[0]]), *words[1:]]

    with ExitStack() as running:
        redis = running.enter_context(RedisServer(tmp_path, *services["redis"]["command"][1:]))
        assert redis.client.config_get("appendonly") == {"appendonly": "yes"}
        variables = {
            "BMS_URL": "https://bridges.example.org",
            "BMS_SECRET_KEY": SECRET,
            "DATABASE_URL": postgres_url,
            "REDIS_URL": redis.url,
        }
        assert variables.keys() == services["web"]["environment"].keys()
        environment = command_environment(tmp_path / "data", HOME=str(tmp_path), **variables)
        run(*here(services["migrate"]["command"]), env=environment)
        for name in ("web", "worker", "bulk-worker", "scheduler"):
            command = here(services[name]["command"])
            running.enter_context(Process(command, tmp_path / f"{name}.log", environment))
        token = run(*here(["bms", "create_token", "gis", "--role", "admin"]), env=environment)
        wait_until(lambda: answers(address))
        headers = {"Authorization": f"Token {token.strip()}", "Host": "bridges.example.org"}
        headers |= PROXY_HEADERS
        add_bridge(address, headers)
        assert wait_for_assessment(address, headers)["decision"]["beta_now"] > 0
        wait_until(lambda: "done in" in (tmp_path / "worker.log").read_text())
        check_the_api_behind_a_proxy(f"{address}/api/v1", headers)
        for name in ("web", "worker"):
            run(*here(services[name]["healthcheck"]["test"][1:]), env=environment)
