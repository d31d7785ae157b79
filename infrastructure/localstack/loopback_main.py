"""Starts LocalStack so that only this machine can reach it.

LocalStack's server takes its port from GATEWAY_LISTEN but not its address. Outside a
container it would listen everywhere, and run a function for anyone on the network.
"""

from typing import Any

from localstack.runtime.main import main
from twisted.internet import endpoints


class LoopbackEndpoint(endpoints.TCP4ServerEndpoint):
    def __init__(self, reactor: Any, port: int, backlog: int = 50, interface: str = "") -> None:
        super().__init__(reactor, port, backlog, "127.0.0.1")


if __name__ == "__main__":
    endpoints.TCP4ServerEndpoint = LoopbackEndpoint
    main()
