"""The parts of an Office file. They may lie anywhere in its zip, and name each other by links."""

import posixpath
from typing import NamedTuple
from urllib.parse import unquote

from codexam.files.archives import Archive


class Link(NamedTuple):
    id: str
    kind: str  # such as "worksheet" or "styles"
    part: str


def links_of(archive: Archive, part: str) -> list[Link]:
    folder, name = posixpath.split(part)
    links = []
    for link in archive.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship"):
        target = link.get("Target", "").replace("\\", "/")
        path = posixpath.normpath(posixpath.join("/", folder, target)).lstrip("/")
        if not archive.has(path):
            path = unquote(path)
        links.append(Link(link.get("Id", ""), link.get("Type", "").rpartition("/")[2], path))
    return links


def linked(links: list[Link], kind: str, usual: str) -> str:
    """The part of that kind, or its usual place if no link names one."""
    return next((link.part for link in links if link.kind == kind), usual)


def main_part(archive: Archive, usual: str) -> str:
    return linked(links_of(archive, ""), "officeDocument", usual)
