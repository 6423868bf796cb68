"""Jinja, sandboxed and strict, and made quick for templates that run hundreds of times.

The delimiters are << >>, <% %> and <# #>, since LaTeX is full of braces.
"""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import BuiltinMethodType, MethodType
from typing import Any, cast
from zlib import crc32

from jinja2 import BaseLoader, BytecodeCache, FileSystemBytecodeCache, StrictUndefined, Template
from jinja2.bccache import Bucket
from jinja2.environment import TemplateModule
from jinja2.runtime import Context, Macro
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.utils import missing


class Scope:
    """The values for one template and all that it imports `with context`.

    Jinja would run an imported template again at each import; here it runs once in a scope.
    """

    def __init__(self, values: Mapping[str, object]) -> None:
        self._values = values
        self._modules: dict[Template, TemplateModule] = {}

    def module(self, template: Template) -> TemplateModule:
        if template not in self._modules:
            values = {**self._values, "_scope": self}
            self._modules[template] = Template.make_module(template, values)
        return self._modules[template]

    def within(self, names: Mapping[str, object]) -> "Scope":
        """Where a macro's argument hides one of the values, its imports see the argument."""
        own = self._values
        hiding = {k: v for k, v in names.items() if v is not missing and own.get(k, v) is not v}
        return Scope({**own, **hiding}) if hiding else self


class _Import:
    """A template that is run when the first of its macros or values is used. Many never are."""

    def __init__(self, scope: Scope, template: Template) -> None:
        self._scope, self._template = scope, template

    def __getattr__(self, name: str) -> Any:
        module = self._scope.module(self._template)
        vars(self).update(vars(module))
        return getattr(module, name)


class _ScopedTemplate(Template):
    def make_module(
        self,
        vars: dict[str, Any] | None = None,
        shared: bool = False,
        locals: Mapping[str, Any] | None = None,
    ) -> TemplateModule:
        if vars and isinstance(scope := vars.get("_scope"), Scope):
            return cast(TemplateModule, _Import(scope.within(locals or {}), self))
        return super().make_module(vars, shared, locals)


class _Cache(FileSystemBytecodeCache):
    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):  # a full temporary folder only makes the next start slower
            super().dump_bytecode(bucket)


@cache
def _compiled_templates() -> BytecodeCache | None:
    """Compiling the templates takes longer than printing a paper, so it is done once for a user.

    Jinja keeps them in a private temporary folder, by a checksum of their source. Their code also
    depends on the options below, so the name holds a checksum of this file.
    """
    try:
        return _Cache(pattern=f"codexam-{crc32(Path(__file__).read_bytes())}-%s")
    except (OSError, RuntimeError):
        return None


class Sandbox(ImmutableSandboxedEnvironment):
    template_class = _ScopedTemplate

    def __init__(
        self,
        loader: BaseLoader,
        *,
        finalize: Callable[[object], str] | None = None,
        autoescape: bool = False,
        keep_trailing_newline: bool = False,
    ) -> None:
        super().__init__(
            *("<%", "%>", "<<", ">>", "<#", "#>"),
            loader=loader,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            bytecode_cache=_compiled_templates(),
            finalize=finalize,
            autoescape=autoescape,
            keep_trailing_newline=keep_trailing_newline,
        )
        self._allowed: set[tuple[type, str]] = set()

    def getattr(self, obj: Any, attribute: str) -> Any:
        """Jinja's verdict depends on the type and the name alone, and is slow to reach."""
        if (type(obj), attribute) in self._allowed:
            try:
                return getattr(obj, attribute)
            except AttributeError:
                pass
        return super().getattr(obj, attribute)

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        is_safe = super().is_safe_attribute(obj, attr, value)
        # Templates get a string's `format` only in the wrapper that Jinja puts round it.
        if is_safe and not attr.startswith("format"):
            self._allowed.add((type(obj), attr))
        return is_safe

    def call(self, context: Context, obj: Any, /, *args: Any, **kwargs: Any) -> Any:
        """Macros and methods need none of Jinja's checks, nor the variables of a loop."""
        if not kwargs or kwargs.keys() == {"_loop_vars"}:
            if type(obj) is Macro:
                return obj(context.eval_ctx, *args)
            if type(obj) in (MethodType, BuiltinMethodType):
                return obj(*args)
        return super().call(context, obj, *args, **kwargs)
