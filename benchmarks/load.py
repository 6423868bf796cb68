"""300 students each save every 3 s for 30 s, to a server that this starts on loopback."""

import asyncio
import json
import statistics
import tempfile
import time
from pathlib import Path

import codexam
from codexam.folder.answer_sheet import key_answers
from codexam.folder.exam import Exam
from codexam.workers import cores
from tests.codexam.web.serving import Server

STUDENTS, PERIOD, SAVES = 300, 3, 10


async def student(port, token, answers, delay):
    """Speaks HTTP by hand, so that the client takes little of the two cores."""
    await asyncio.sleep(delay)
    reader, writer = await asyncio.open_connection("127.0.0.1", port)

    async def post(path, content):
        body = json.dumps(content).encode()
        head = f"POST {path} HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer {token}\r\n"
        head += f"Content-Type: application/json\r\nContent-Length: {len(body)}\r\n\r\n"
        writer.write(head.encode() + body)
        reply = (await reader.readuntil(b"\r\n\r\n")).decode().lower()
        assert reply.startswith("http/1.1 200"), reply
        return json.loads(
            await reader.readexactly(int(reply.split("content-length:")[1].split()[0]))
        )

    script, times = (await post("/exam/save", {"script": ""}))["script"], []
    for edit, (box, text) in enumerate(answers):
        start = time.perf_counter()
        change = {"text": text, "base": 0, "tab": "load", "edit": edit}
        await post("/exam/save", {"script": script, "edits": {box: change}})
        times.append(time.perf_counter() - start)
        await asyncio.sleep(max(PERIOD - times[-1], 0))
    writer.close()
    return times


async def whole_class(port, tokens, answers):
    each = (
        student(port, tokens[who], answers[who], PERIOD * i / STUDENTS)
        for i, who in enumerate(tokens)
    )
    return [
        seconds for times in await asyncio.wait_for(asyncio.gather(*each), 120) for seconds in times
    ]


def main(folder):
    spec = Path(__file__).with_name("exam.yaml")
    exam = Exam.open(
        codexam.build(spec, folder, variants=STUDENTS, pdf=False, workers=cores()).folder
    )
    answers = {paper.id: key_answers(exam.problems(paper))[-SAVES:] for paper in exam.papers}
    with Server(folder) as server:
        server.clock("open")
        tokens = {who: link.partition("#")[2] for who, link in server.links().items()}
        for token in tokens.values():  # everyone opens their paper before they type
            with server.visitor(Authorization=f"Bearer {token}") as client:
                client.post("/exam/paper", json={}).raise_for_status()
        times = asyncio.run(whole_class(int(server.url.rpartition(":")[2]), tokens, answers))
    with Server(folder) as server:  # after kill -9
        server.clock("close")
    results = codexam.grade(folder, feedback=False, workers=cores()).results
    lost = sum(r.box(box).answer != text for r in results for box, text in answers[r.student.id])
    cuts = statistics.quantiles(times, n=100)
    print(
        f"{len(times)} saves, {lost} lost; median {cuts[49] * 1000:.0f} ms, "
        f"95% within {cuts[94] * 1000:.0f} ms, slowest {max(times) * 1000:.0f} ms"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch, "exam"))
