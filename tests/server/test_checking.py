import asyncio

import deed
from deed.documents.plain import running_passages
from deed.server.checking import Turns, corrected_sentences

WRONG = "We look forward to meet you on Friday."


def test_a_short_text_overtakes_a_long_one_and_both_are_corrected_as_by_the_command():
    corrector, turns, finished = deed.Corrector(only=["serial"]), Turns(), []
    long = f"{WRONG} " * 450

    async def check(text):
        finished.append([one.text async for one in corrected_sentences(corrector, text, turns)])

    async def both():
        await asyncio.gather(check(long), check(WRONG))

    asyncio.run(both())
    expected = [
        one.text for passage in running_passages([long]) for one in passage.correct(corrector).sentences
    ]
    assert finished == [[WRONG.replace("meet", "meeting")], expected]
