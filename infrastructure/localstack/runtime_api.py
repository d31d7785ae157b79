"""The part of the Lambda Runtime API that AWS's Java runtime client uses, on loopback."""

from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from queue import SimpleQueue
from threading import Thread

LOOPBACK = "127.0.0.1"


@dataclass(frozen=True)
class Event:
    request_id: str
    function_arn: str
    deadline: float
    body: bytes


@dataclass(frozen=True)
class Answer:
    body: bytes
    is_error: bool


class RuntimeApi(ThreadingHTTPServer):
    """Hands events to one runtime, and collects its answers."""

    def __init__(self) -> None:
        super().__init__((LOOPBACK, 0), Exchange)
        self.events: SimpleQueue[Event] = SimpleQueue()
        self.answers: SimpleQueue[Answer] = SimpleQueue()
        Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()

    def close(self) -> None:
        self.shutdown()
        self.server_close()


class Exchange(BaseHTTPRequestHandler):
    server: RuntimeApi
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        event = self.server.events.get()
        self.send_response(200)
        self.send_header("Lambda-Runtime-Aws-Request-Id", event.request_id)
        self.send_header("Lambda-Runtime-Invoked-Function-Arn", event.function_arn)
        self.send_header("Lambda-Runtime-Deadline-Ms", f"{1000 * event.deadline:.0f}")
        self.send_json(event.body)

    def do_POST(self) -> None:
        answer = Answer(
            self.rfile.read(int(self.headers["Content-Length"])), self.path.endswith("/error")
        )
        self.send_response(202)
        self.send_json(b"{}")
        self.server.answers.put(answer)

    def send_json(self, body: bytes) -> None:
        # Without a content type, the runtime client crashes.
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: object) -> None:
        """Keeps each request out of LocalStack's output."""
