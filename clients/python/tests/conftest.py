"""A scripted daemon, for what the real one cannot be made to do."""

from concurrent.futures import ThreadPoolExecutor

import grpc
import pytest

from equibid.v1 import solver_pb2_grpc


@pytest.fixture
def serve():
    """Takes `Solve`, a generator from requests and context to responses, and gives its address."""
    servers = []

    def start(solve=None, options=(), **other_methods):
        servicer = solver_pb2_grpc.SolverServiceServicer()
        vars(servicer).update(other_methods, Solve=solve)
        servers.append(server := grpc.server(ThreadPoolExecutor(2), options=options))
        solver_pb2_grpc.add_SolverServiceServicer_to_server(servicer, server)
        port = server.add_insecure_port("127.0.0.1:0")
        server.start()
        return f"127.0.0.1:{port}"

    yield start
    for server in servers:
        server.stop(0).wait()
