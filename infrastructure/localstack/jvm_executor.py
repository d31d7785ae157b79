"""A LocalStack plugin that runs each Java function as a local JVM in place of a container.

The JVM runs AWS's own runtime client, with the function's heap and time limit. It is the
java on the PATH, whatever runtime the template names.
"""

import json
import os
import subprocess
import time
from contextlib import suppress
from queue import Empty
from tempfile import TemporaryFile

from localstack.services.lambda_.invocation.lambda_models import FunctionVersion, InvocationResult
from localstack.services.lambda_.invocation.plugins import RuntimeExecutorPlugin
from localstack.services.lambda_.invocation.runtime_executor import RuntimeExecutor

from runtime_api import LOOPBACK, Answer, Event, RuntimeApi

HEAP_SHARE = 0.85


class Jvm:
    """One execution environment, from its cold start until it dies or is stopped."""

    def __init__(self, function: FunctionVersion, variables: dict[str, str]) -> None:
        config = function.config
        code = str(config.code.get_unzipped_code_location())
        self.api = RuntimeApi()
        self.log = TemporaryFile("a+b")
        self.log_position = 0
        self.process = subprocess.Popen(
            [
                "java",
                f"-Xmx{HEAP_SHARE * config.memory_size:.0f}m",
                "-XX:+UseSerialGC",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "-cp",
                os.pathsep.join([os.environ["LAMBDA_RUNTIME_JARS"] + "/*", code, code + "/lib/*"]),
                "com.amazonaws.services.lambda.runtime.api.client.AWSLambda",
                config.handler,
            ],
            env=variables
            | {
                "AWS_EC2_METADATA_DISABLED": "true",
                "AWS_LAMBDA_RUNTIME_API": f"{LOOPBACK}:{self.api.server_port}",
                "LAMBDA_TASK_ROOT": code,
                "PATH": os.environ["PATH"],
            },
            cwd=code,
            stdout=self.log,
            stderr=self.log,
        )

    def is_alive(self) -> bool:
        return self.process.poll() is None

    def answer(self, event: Event) -> Answer:
        self.api.events.put(event)
        alive = True
        while alive and time.time() < event.deadline:
            # A JVM may answer and then exit, so look once more after it has gone.
            alive = self.is_alive()
            with suppress(Empty):
                return self.api.answers.get(timeout=0.1)
        self.kill()
        error = "Sandbox.Timedout" if alive else "Runtime.ExitError"
        os.write(self.log.fileno(), f"RequestId: {event.request_id} Error: {error}\n".encode())
        return Answer(json.dumps({"errorType": error, "errorMessage": error}).encode(), True)

    def new_log_text(self) -> str:
        size = os.fstat(self.log.fileno()).st_size
        text = os.pread(self.log.fileno(), size - self.log_position, self.log_position)
        self.log_position = size
        return text.decode(errors="replace")

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def close(self) -> None:
        self.kill()
        self.api.close()


class JvmExecutor(RuntimeExecutor):
    @classmethod
    def prepare_version(cls, function_version: FunctionVersion) -> None:
        function_version.config.code.prepare_for_execution()

    @classmethod
    def cleanup_version(cls, function_version: FunctionVersion) -> None:
        """LocalStack removes the unpacked code itself."""

    def start(self, env_vars: dict[str, str]) -> None:
        self.variables = {name: str(value) for name, value in env_vars.items()}
        self.jvm = Jvm(self.function_version, self.variables)

    def stop(self) -> None:
        self.jvm.close()

    def invoke(self, payload: dict[str, str]) -> InvocationResult:
        if not self.jvm.is_alive():
            self.stop()
            self.start(self.variables)
        request_id = payload["invoke-id"]
        deadline = time.time() + self.function_version.config.timeout
        answer = self.jvm.answer(
            Event(
                request_id, payload["invoked-function-arn"], deadline, payload["payload"].encode()
            )
        )
        return InvocationResult(request_id, answer.body, answer.is_error, self.get_logs())

    def get_logs(self) -> str:
        return self.jvm.new_log_text()

    def get_address(self) -> str:
        return LOOPBACK

    def get_endpoint_from_executor(self) -> str:
        return LOOPBACK

    def get_runtime_endpoint(self) -> str:
        return "http://" + LOOPBACK


class JvmExecutorPlugin(RuntimeExecutorPlugin):
    name = "jvm"

    def load(self) -> type[RuntimeExecutor]:
        return JvmExecutor
