"""The real server, in a process of its own on loopback."""

import csv
import io
import re
import subprocess
import sys

import httpx


class Server:
    def __init__(self, *source, program="codexam"):
        command = [sys.executable, "-m", program, "serve", *map(str, source), "--port", "0"]
        self.process = subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )
        self.printed = ""
        while "Ctrl+C" not in self.printed:
            line = self.process.stdout.readline()
            assert line, self.printed
            self.printed += line
        self.url = re.search(r"http://[\d.:]+", self.printed)[0]
        self.secret = "".join(re.findall(r"(?:Secret: +|/staff#)(\S+)", self.printed))
        self._clients = []

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()

    def kill(self):
        """As kill -9 does. Returns all that it printed."""
        for client in self._clients:
            client.close()
        self.process.kill()
        if not self.process.stdout.closed:
            self.printed += self.process.communicate()[0]
        return self.printed

    def visitor(self, **headers):
        self._clients.append(
            httpx.Client(base_url=self.url, headers=headers, timeout=60, trust_env=False)
        )
        return self._clients[-1]

    def staff(self):
        client = self.visitor()
        client.post("/staff/login", json={"secret": self.secret}).raise_for_status()
        return client

    def links(self):
        table = self.staff().get("/staff/links.csv").content.decode("utf-8-sig")
        return {row["student"]: row["link"] for row in csv.DictReader(io.StringIO(table))}

    def student(self, student):
        return self.visitor(Authorization=f"Bearer {self.links()[student].partition('#')[2]}")

    def clock(self, action, **more):
        return self.staff().post("/staff/clock", json={"action": action, **more})


def save(client, box, text, base=0, tab="one", edit=1):
    script = client.post("/exam/save", json={"script": ""}).json()["script"]
    change = {"text": text, "base": base, "tab": tab, "edit": edit}
    return client.post("/exam/save", json={"script": script, "edits": {box: change}}).json()


def submit(client):
    script = client.post("/exam/save", json={"script": ""}).json()["script"]
    return client.post("/exam/submit", json={"script": script})


def paper(client):
    return client.post("/exam/paper", json={}).json()


def drafts(client):
    return {
        box: d["text"] for box, d in client.post("/exam/paper", json={}).json()["drafts"].items()
    }
