import asyncio
import os
import threading
from contextlib import ExitStack, closing

import pytest
from starlette.exceptions import HTTPException

import deed
from deed.server.turns import LONG_TEXT, MAX_LONG_REQUESTS, MAX_REQUESTS, Turn, Turns


def test_cheap_steps_go_first_much_cheaper_ones_at_once_and_cancelled_ones_never():
    turns, done, release = Turns(), [], threading.Event()

    async def requests():
        running = asyncio.create_task(turns.take(release.wait, turn=Turn(1000)))
        waiting = [asyncio.create_task(turns.take(done.append, n, turn=Turn(n))) for n in (3000, 400, 900)]
        await asyncio.sleep(0)
        await turns.take(done.append, 50, turn=Turn(50))
        assert done == [50]
        waiting.pop().cancel()
        release.set()
        await asyncio.gather(running, *waiting)

    asyncio.run(requests())
    assert done == [50, 400, 3000] and not turns.is_busy


@pytest.mark.parametrize(("length", "most"), [(10, MAX_REQUESTS), (LONG_TEXT + 1, MAX_LONG_REQUESTS)])
def test_the_queue_is_limited_and_long_texts_cannot_fill_it(length, most):
    turns = Turns()
    with ExitStack() as queue:
        for _ in range(most):
            queue.enter_context(turns.admitting(length))
        with pytest.raises(HTTPException, match="503"):
            queue.enter_context(turns.admitting(length))
        if length > LONG_TEXT:
            queue.enter_context(turns.admitting(10))
    with turns.admitting(length):
        pass


def test_processes_share_the_work_keep_their_essays_and_are_replaced_when_lost():
    async def requests(turns):
        first, second = Turn(100), Turn(100)
        pids = await asyncio.gather(turns.take(os.getpid, turn=first), turns.take(os.getpid, turn=second))
        assert len({os.getpid(), *pids}) == 3
        second.place.remember(["One sentence.", "And another."])
        again = turns.turn_for(["One sentence.", "And another.", "A new one."])
        assert again.cost < 15 and await turns.take(os.getpid, turn=again) == pids[1]
        for turn in (first, second):
            with pytest.raises(HTTPException, match="503"):
                await turns.take(os._exit, 1, turn=turn)
        assert await turns.take(os.getpid, turn=again) not in pids

    with closing(Turns(deed.Corrector(preset="paper"), 2)) as turns:
        asyncio.run(requests(turns))
