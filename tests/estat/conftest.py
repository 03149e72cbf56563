"""A stand-in for e-Stat's API on 127.0.0.1, which pages through documents and fails on request."""

import copy
import json
import ssl
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

import pytest

KEY = "made-up/key+0123456789"


def result(status, message):
    return {"GET_STATS_DATA": {"RESULT": {"STATUS": status, "ERROR_MSG": message}}}


class Service(HTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url, self.key = f"http://127.0.0.1:{self.server_port}", KEY
        self.tables, self.queries, self.page_size = {}, [], 100_000
        # By the number of the request: a function from its page to (status, body, headers).
        self.faults = {}
        self.tls, self.connections = None, 0

    def use_tls(self, certificate):
        self.tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        certificate.configure_cert(self.tls)
        self.url = self.url.replace("http:", "https:")

    def get_request(self):
        connection, address = super().get_request()
        self.connections += 1
        return self.tls.wrap_socket(connection, server_side=True) if self.tls else connection, address

    def page(self, query):
        if query.get("appId") != KEY:
            return result(
                100, f"認証に失敗しました。アプリケーションID {query.get('appId')} を確認して下さい。"
            )
        if query["statsDataId"] not in self.tables:
            return result(300, "該当するデータは存在しません。")
        document = copy.deepcopy(self.tables[query["statsDataId"]])
        data = document["GET_STATS_DATA"]["STATISTICAL_DATA"]
        values = data["DATA_INF"]["VALUE"]
        if "cdArea" in query:
            values = [value for value in values if value["@area"] in query["cdArea"].split(",")]
        first = int(query["startPosition"])
        page = values[first - 1 :][: self.page_size]
        if not page:
            return result(1, "正常に終了しましたが、該当データはありませんでした。")
        last = first + len(page) - 1
        data["RESULT_INF"] = {"TOTAL_NUMBER": len(values), "FROM_NUMBER": first, "TO_NUMBER": last}
        if last < len(values):
            data["RESULT_INF"]["NEXT_KEY"] = last + 1
        data["DATA_INF"]["VALUE"] = page if len(page) > 1 else page[0]
        return document


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        address = urlsplit(self.path)
        query = dict(parse_qsl(address.query))
        self.server.queries.append(query)
        fault = self.server.faults.get(len(self.server.queries), lambda page: (200, page, {}))
        status, body, headers = fault(self.server.page(query))
        content = body if isinstance(body, bytes) else json.dumps(body).encode()
        self.send_response(status if address.path == "/json/getStatsData" else 404)
        for name, value in ({"Content-Length": len(content)} | headers).items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(content)

    def log_message(self, *_):
        pass


@pytest.fixture
def service(monkeypatch):
    with Service() as server:
        monkeypatch.setenv("IDOU_ESTAT_URL", server.url)
        monkeypatch.setenv("ESTAT_APP_ID", KEY)
        for name in ("NO_PROXY", "no_proxy"):
            monkeypatch.setenv(name, "127.0.0.1")
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()
