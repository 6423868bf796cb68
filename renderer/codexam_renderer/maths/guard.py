"""What a formula from a spec may not hold. The engines restrict file access as well."""

import re

_FORBIDDEN = re.compile(
    r"""
    input | include\w* | endinput | \w*File\w* | open(in|out) | close(in|out) | read(line)? | write
    | immediate | special | shipout | output | jobname | usepackage | RequirePackage | documentclass
    | [gex]?def | \w*chardef | (future)?let | global\w* | \w*Command\w* | Declare\w+ | \w*Hook\w*
    | (re)?new(command|environment|counter|length|read|write) | providecommand
    | (end|if)?csname | UseName | ExpandArgs | \w*code | makeatletter | ExplSyntaxOn | scantokens
    | expandafter | after(group|assignment) | every\w+ | loop | stop | dump | font
    | (begin|end|b|e)group | \w*lua\w* | pdf\w+ | XeTeX\w+ | file(dump|size|moddate) | primitive
    """,
    re.VERBOSE,
)
_ENVIRONMENT = re.compile(r"[pbBvV]?matrix|smallmatrix|array|cases|aligned|gathered|split")
_TOKEN = re.compile(r"\\(begin|end)\s*\{([^{}]*)\}|\\([a-zA-Z]+)|\\.|[{}]")


def fault(tex: str) -> str | None:
    """Why this formula must not reach an engine, if there is a reason."""
    if "^^" in tex:
        return "^^ is not allowed"
    opened: list[str] = []
    for token in _TOKEN.finditer(tex):
        side, environment, command = token.groups()
        if command in ("begin", "end"):
            return f"\\{command} needs the name of an environment in braces"
        if command and _FORBIDDEN.fullmatch(command):
            return f"\\{command} is not allowed, as it reaches files or changes definitions"
        if side and not _ENVIRONMENT.fullmatch(environment):
            return f"the environment {environment} is not allowed; try aligned, array or pmatrix"
        if token[0] == "{":
            opened.append("{")
        elif side == "begin":
            opened.append(rf"\begin{{{environment}}}")
        elif side or token[0] == "}":
            partner = rf"\begin{{{environment}}}" if side else "{"
            if partner not in opened:
                return f"{token[0]} has no {partner} before it"
            if (last := opened.pop()) != partner:
                return f"{last} is never closed"
    return f"{opened[-1]} is never closed" if opened else None
