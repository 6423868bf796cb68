"""`codexam check`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import codexam
from codexam.cli.console import count, progress_bar, reading
from codexam.cli.options import Encoding, Workers
from codexam.errors import CodexamError, InputError
from codexam.workers import cores

if TYPE_CHECKING:
    from codexam import NeighbourShare, ProblemCheck, SpecCheck


def command(
    spec: Annotated[
        Path | None, typer.Argument(metavar="SPEC", help="The exam's YAML file.")
    ] = None,
    draws: Annotated[int, typer.Option(metavar="N", help="The size of the trial class.")] = 200,
    schema: Annotated[
        bool, typer.Option("--schema", help="Print the JSON Schema for specs instead.")
    ] = False,
    encoding: Encoding = None,
    workers: Workers = None,
) -> None:
    """Validate a spec, draw many variants, and report on them."""
    if schema:
        from codexam.spec.schema import schema_text

        print(schema_text(), end="")
        return
    if spec is None:
        raise InputError("give the spec to check, or --schema.")
    with reading(encoding), progress_bar() as progress:
        checks = codexam.check(spec, draws=draws, workers=workers or cores(), progress=progress)
    _report(checks)
    if any(found.faults for found in checks):
        raise CodexamError("some draws are faulty. Please report this with the spec.")


def _report(checks: "SpecCheck") -> None:
    for found in checks:
        least, middle, most = found.work
        down, up = (f"{(work - middle) / (middle or 1):+.0%}" for work in (least, most))
        same = f"{', '.join(found.same_boxes)} ({found.same_share:.0%} of the points)"
        versions, answers = (
            count(found.versions, "version"),
            count(found.final_answers, "final answer"),
        )
        print(f"Problem {found.number}")
        print(f"  distinct      {versions} and {answers} in {found.draws} draws")
        print(
            f"  hand work     aims at {middle}; from {least} ({down}) to {most} ({up}) operations"
        )
        if found.cases[1:]:
            shares = ", ".join(map(str, found.cases))
            print(f"  cases         {len(found.cases)}, dealt to {shares} students")
        print(f"  same for all  {same if found.same_boxes else 'no box'}")
        print(f"  copying       {_copying(found.neighbour)}")
        print(f"  keys          {_keys(found)}")
        for warning in found.warnings:
            print(f"  warning       {warning}")
    print(f"In all, {_copying(checks.neighbour)}.")


def _copying(share: "NeighbourShare") -> str:
    earned = f"a neighbour's key earns {share.earned:.0%} of the points"
    if round(share.pending, 2):
        return f"{earned}, and {share.pending:.0%} go to a marker"
    return earned


def _keys(found: "ProblemCheck") -> str:
    if found.faults:
        return "; ".join(found.faults)
    if found.own_boxes:
        return (
            "all earn full marks, but your formulas are not checked: "
            f"work {', '.join(found.own_boxes)} through by hand once"
        )
    return "all confirmed, and all earn full marks"
