"""Splits a budget over three made-up platforms."""

import asyncio
import math
import os

from equibid import Platform, Query, Reply, Status, solve

REACH = {"search": 900, "social": 600, "video": 300}


async def measure(query: Query) -> Reply:
    """Stands in for a call to an ad platform's API."""
    cost = 10 * query.bid
    return Reply(cost=cost, value=REACH[query.platform_id] * math.log1p(cost / 200))


async def main() -> None:
    platforms = [Platform(name, measure, levels=500) for name in REACH]
    address = os.environ.get("EQUIBID_SERVER", "127.0.0.1:50051")
    solution = await solve(platforms, budget=1200, address=address)
    print(f"{Status.Name(solution.status)}: value {solution.value:.2f}")
    for allocation in solution.allocations:
        print(f"{allocation.platform_id}: level {allocation.level:.0f}, cost {allocation.cost:.0f}")


asyncio.run(main())
