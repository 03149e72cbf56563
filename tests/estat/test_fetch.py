"""`idou fetch` against a local server."""

import json
import logging
import ssl
import sys
from datetime import datetime

import pytest
import trustme

from idou.errors import IdouError
from idou.estat import client as client_module
from idou.estat.catalogue import SETS, Request, requests_for
from idou.estat.client import Client
from idou.estat.download import download
from tests.support import idou, real_data
from tests.support.estat import api_document

TABLE = "0000000001"
BIRTHS = {"01": 101, "02": 102, "03": 103, "04": 104, "05": 105}


@pytest.fixture
def fetch(service, tmp_path, monkeypatch):
    """Fetches five values in three pages, and keeps the pauses that it would have made."""
    rows = [("出生数", (f"{area}000", "-"), "2020年", str(count)) for area, count in BIRTHS.items()]
    service.tables[TABLE] = api_document(
        "人口動態調査", "都道府県別にみた出生数", ("表章項目", "都道府県", "時間軸"), rows
    )
    service.page_size, service.pauses = 2, []
    monkeypatch.setattr(client_module.time, "sleep", service.pauses.append)
    (tmp_path / "data").mkdir()

    def run(table=TABLE, **filters):
        return download(
            Client.from_environment(), Request(table, filters), tmp_path / "data", lambda *_: None
        )

    return run


def births(load):
    return dict(load({}).execute("select area, count from raw.births").fetchall())


def refused(fetch, tmp_path, service, **arguments):
    with pytest.raises(IdouError) as raised:
        fetch(**arguments)
    assert list((tmp_path / "data").iterdir()) == []
    assert service.key not in str(raised.value)
    assert raised.value.__cause__ is None
    return str(raised.value)


@pytest.fixture
def office(service, tmp_path, monkeypatch):
    """An authority that no store knows, with its certificate in office.pem. It has signed the server's."""
    authority = trustme.CA()
    authority.cert_pem.write_to_path(tmp_path / "office.pem")
    service.use_tls(authority.issue_cert("127.0.0.1"))
    monkeypatch.setenv("IDOU_ESTAT_URL", service.url)
    monkeypatch.delenv("SSL_CERT_FILE", raising=False)
    return authority


def with_status_2(message, **parts):
    def altered(page):
        page["GET_STATS_DATA"] |= {"RESULT": {"STATUS": 2, "ERROR_MSG": message}, **parts}
        return 200, page, {}

    return altered


def test_pages_make_one_file_that_loads(fetch, service, load, capsys):
    assert fetch() == 5
    assert [query["startPosition"] for query in service.queries] == ["1", "3", "5"]
    assert capsys.readouterr().err == ""
    assert births(load) == BIRTHS


@pytest.mark.parametrize(
    "fault",
    [
        lambda page: (503, b"busy", {}),
        lambda page: (200, b"<html>maintenance</html>", {}),
        lambda page: (200, json.dumps(page).encode()[:50], {"Content-Length": 5000}),
        lambda page: (200, {"GET_STATS_DATA": {"RESULT": {"STATUS": 200, "ERROR_MSG": "DB"}}}, {}),
    ],
    ids=["unavailable", "not JSON", "cut off", "status 200"],
)
def test_a_passing_fault_is_tried_again(fetch, service, load, fault):
    service.faults = {2: fault, 3: fault}
    fetch()
    assert service.pauses == [1, 3]
    assert births(load) == BIRTHS


def test_retry_after_is_kept_within_a_bound(fetch, service):
    service.faults = {
        n: lambda _, s=seconds: (429, b"", {"Retry-After": s}) for n, seconds in ((1, 7), (2, 9999))
    }
    fetch()
    assert service.pauses == [7, 60]


def test_attempts_are_bounded(fetch, service, tmp_path):
    service.faults = dict.fromkeys(range(2, 99), lambda page: (500, b"", {}))
    assert "HTTP 500, in 5 attempts" in refused(fetch, tmp_path, service)
    assert len(service.queries) == 6


def test_a_failure_keeps_the_earlier_file(fetch, service, load):
    fetch()
    service.faults = {5: lambda page: (404, b"", {})}
    with pytest.raises(IdouError, match="HTTP 404"):
        fetch()
    assert births(load) == BIRTHS


@pytest.mark.parametrize(
    "change", [{"TOTAL_NUMBER": 6}, {"FROM_NUMBER": 1}, {"NEXT_KEY": 3}, {"NEXT_KEY": 0}, {"TO_NUMBER": 5}]
)
def test_pages_that_do_not_fit_together_leave_no_file(fetch, service, tmp_path, change):
    def altered(page):
        page["GET_STATS_DATA"]["STATISTICAL_DATA"]["RESULT_INF"] |= change
        return 200, page, {}

    service.faults = {2: altered}
    assert "do not fit together at value 3 of 5" in refused(fetch, tmp_path, service)


def test_errors_under_http_200_are_final(fetch, service, tmp_path):
    assert "status 300" in refused(fetch, tmp_path, service, table="0000000002")
    assert "no values" in refused(fetch, tmp_path, service, cdArea="47000")
    assert len(service.queries) == 2


def test_status_2_keeps_the_values_and_shows_each_of_e_stats_messages_once(fetch, service, load, capsys):
    partly = with_status_2("一部にエラーがあります。")
    service.faults = {1: partly, 2: partly, 3: with_status_2(f"appId={service.key}")}
    fetch()
    first, second = capsys.readouterr().err.splitlines()
    assert f"{TABLE}: e-Stat reported status 2 (一部にエラーがあります。)" in first
    assert "(appId=[key])" in second
    assert births(load) == BIRTHS


@pytest.mark.parametrize("data", [None, {"RESULT_INF": {"TOTAL_NUMBER": 0}}])
def test_status_2_without_values_is_final_and_shows_e_stats_message(fetch, service, tmp_path, data):
    service.faults = {1: with_status_2("一部にエラーがあります。", STATISTICAL_DATA=data)}
    assert "status 2 (一部にエラーがあります。)" in refused(fetch, tmp_path, service)
    assert len(service.queries) == 1


@pytest.mark.parametrize(
    ("language", "cause", "remedy"),
    [
        ("en", "does not trust the server's certificate", "trust store"),
        ("ja", "信頼されていません", "証明書ストア"),
    ],
)
def test_an_unknown_authority_is_named_at_once(service, office, tmp_path, language, cause, remedy):
    (tmp_path / "idou.yml").write_text(f"language: {language}")
    result = idou("fetch", TABLE, "--dir", tmp_path, encoding="utf-8")
    assert result.returncode == 1
    assert all(words in result.stderr for words in (cause, remedy, "SSL_CERT_FILE")), result.stderr
    assert "0123456789" not in result.stderr
    assert (service.connections, service.queries) == (1, [])


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere the system words the reason")
@pytest.mark.parametrize(
    ("host", "until", "reason"),
    [("127.0.0.1", datetime(2001, 1, 1), "expired"), ("other.invalid", None, "mismatch")],
)
def test_a_known_authoritys_bad_certificate_is_refused_with_the_reason(
    fetch, service, office, tmp_path, monkeypatch, host, until, reason
):
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "office.pem"))
    service.use_tls(office.issue_cert(host, not_after=until))
    assert reason in refused(fetch, tmp_path, service)
    assert (service.connections, service.queries) == (1, [])


@pytest.mark.skipif(sys.platform != "linux", reason="only on Linux is the system's store OpenSSL's")
def test_an_authority_in_the_systems_store_is_trusted(fetch, office, monkeypatch):
    monkeypatch.setattr(ssl.SSLContext, "set_default_verify_paths", lambda tls: office.configure_trust(tls))
    assert fetch() == 5


def test_an_authority_in_ssl_cert_file_is_trusted(fetch, office, tmp_path, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "office.pem"))
    assert fetch() == 5


@pytest.mark.parametrize("name", ["missing.pem", "binary.cer"])
def test_an_unreadable_ssl_cert_file_is_named(fetch, service, office, tmp_path, monkeypatch, name):
    (tmp_path / "binary.cer").write_bytes(ssl.PEM_cert_to_DER_cert(office.cert_pem.bytes().decode()))
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / name))
    assert f"SSL_CERT_FILE names {tmp_path / name}" in refused(fetch, tmp_path, service)


def test_a_redirect_is_not_followed(fetch, service, tmp_path):
    service.faults = {1: lambda page: (302, b"", {"Location": f"{service.url}/json/getStatsData"})}
    assert "HTTP 302" in refused(fetch, tmp_path, service)
    assert len(service.queries) == 1


def test_the_key_is_in_no_message_log_or_file(fetch, service, tmp_path, monkeypatch, caplog):
    caplog.set_level(logging.DEBUG)
    with monkeypatch.context() as patch:
        patch.setenv("ESTAT_APP_ID", "mistyped-key")
        message = refused(fetch, tmp_path, service)
    assert "Check ESTAT_APP_ID" in message
    assert "mistyped-key" not in message
    fetch()
    written = caplog.text + repr(Client.from_environment())
    written += "".join(path.read_text() for path in tmp_path.rglob("*.*"))
    assert "0123456789" not in written


def test_a_filtered_table_has_a_file_of_its_own(fetch, tmp_path, load):
    fetch(cdArea="01000")
    fetch(cdArea="03000,04000")
    fetch(cdArea="01000")
    assert len(list((tmp_path / "data").iterdir())) == 2
    assert births(load) == {"01": 101, "03": 103, "04": 104}


@pytest.mark.parametrize(
    ("names", "filters", "message"),
    [
        (["../x"], [], "neither a set"),
        (["japan"], ["cdArea=13000"], "with a table's id"),
        ([TABLE], ["appId=1"], "not a filter"),
        ([TABLE], ["cdArea=" + ",".join(["1"] * 101)], "at most 100"),
    ],
)
def test_bad_arguments(names, filters, message):
    with pytest.raises(IdouError, match=message):
        requests_for(names, filters)


def test_without_a_server_of_its_own_no_test_gets_a_client(monkeypatch):
    with pytest.raises(IdouError, match="needs your e-Stat application ID in ESTAT_APP_ID"):
        Client.from_environment()
    monkeypatch.setenv("ESTAT_APP_ID", "made-up")
    with pytest.raises(IdouError, match="IDOU_ESTAT_URL must be"):
        Client.from_environment()


def test_the_command_fetches_a_set_with_progress(fetch, service, tmp_path):
    service.tables |= {request.table_id: service.tables[TABLE] for request in SETS["japan"]}
    result = idou("fetch", "japan", "--dir", tmp_path)
    assert result.returncode == 0, result.stderr
    assert "0000010101: 4 of 5 values" in result.stderr
    assert result.stdout.count(": 5 values") == len(list((tmp_path / "data").iterdir())) == 3
    assert "0123456789" not in result.stdout + result.stderr


def test_recorded_answers_load_alike_when_fetched_in_pages(fetch, service, load, tmp_path):
    service.page_size = 700
    recorded = {"0000010101": "A1101_prefectures_2025", "0003215840": "single_ages_2018"}
    paths = [real_data(f"estat_api/getStatsData_{table}_{name}.json") for table, name in recorded.items()]
    for table, path in zip(recorded, paths, strict=True):
        service.tables[table] = json.loads(path.read_bytes())
        fetch(table)
    query = "select area, year, kind, nationality, sex, age, count from raw.population order by all"
    fetched = load({}).execute(query).fetchall()
    for path in (tmp_path / "data").iterdir():
        path.unlink()
    assert fetched == load({path.name: path for path in paths}).execute(query).fetchall()
    assert ("JP", 2020, "census", "total", "total", "total", 126_146_099) in fetched
    assert ("JP", 2017, "estimate", "total", "total", "0", 963_000) in fetched
