"""The only changes that the command makes to dbt. Each saves repeated work, and plain dbt gives the same without them.

They rest on details of one release of dbt, so any other runs as it is.
"""

from collections.abc import Callable, Iterator, Mapping, MutableMapping
from typing import Any

from dbt.clients.jinja import MacroGenerator
from dbt.context.macros import MacroNamespace
from dbt.context.manifest import ManifestContext
from dbt.version import __version__
from dbt_common.clients.jinja import MacroFuzzEnvironment

_KNOWN_RELEASE = "1.11."
_build_namespace = ManifestContext._build_namespace
#: By package: the macros that dbt had, its namespace of them, and that as one mapping.
_patterns: dict[str, tuple[object, MacroNamespace, dict[str, Any]]] = {}


def apply() -> None:
    if __version__.startswith(_KNOWN_RELEASE) and ManifestContext._build_namespace is _build_namespace:
        for name in ("parse", "compile"):
            setattr(MacroFuzzEnvironment, name, _once_for_each_text(getattr(MacroFuzzEnvironment, name)))
        ManifestContext._build_namespace = _namespace_on_demand  # type: ignore[method-assign]


def _once_for_each_text(method: Callable[..., object]) -> Callable[..., object]:
    """dbt parses each macro twice, and compiles a model or a `doc()` at each use."""
    results: dict[tuple[type, str], object] = {}

    def call(environment: object, source: object, *more: object, **named: object) -> object:
        if more or named or not isinstance(source, str):
            return method(environment, source, *more, **named)
        key = (type(environment), source)
        if key not in results:
            results[key] = method(environment, source)
        return results[key]

    return call


def _namespace_on_demand(self: ManifestContext) -> MacroNamespace:
    """dbt binds some 700 macros to each of a node's contexts. This binds those that the node asks for."""
    macros = self.manifest.get_macros_by_package()
    if self.search_package not in _patterns or _patterns[self.search_package][0] != macros:
        whole = _build_namespace(self)
        _patterns[self.search_package] = ({name: dict(each) for name, each in macros.items()}, whole, dict(whole))
    _, pattern, by_name = _patterns[self.search_package]
    builder, bound = self._get_namespace_builder(), dict[int, Any]()

    def bind(member: object) -> Any:  # noqa: ANN401
        if id(member) not in bound:
            if isinstance(member, MacroGenerator):
                bound[id(member)] = MacroGenerator(member.macro, context, builder.node, builder.thread_ctx)
            elif isinstance(member, Mapping):
                bound[id(member)] = _OnDemand(member, bind)
        return bound[id(member)]

    context: Any = _OnDemand(by_name, bind)
    self._ctx = context
    parts = (pattern.global_namespace, pattern.local_namespace, pattern.global_project_namespace, pattern.packages)
    return _Namespace(context, *map(bind, parts))


class _OnDemand(MutableMapping[str, Any]):
    """What was put into it, and behind that each key of `pattern`, whose value is bound when it is read."""

    def __init__(self, pattern: Mapping[str, Any], bind: Callable[[object], object]) -> None:
        self._own: dict[str, Any] = {}
        self._pattern, self._bind = pattern, bind

    def __getitem__(self, key: str) -> object:
        return self._own[key] if key in self._own else self._bind(self._pattern[key])

    def __setitem__(self, key: str, value: object) -> None:
        self._own[key] = value

    def __delitem__(self, key: str) -> None:
        del self._own[key]

    def __contains__(self, key: object) -> bool:
        return key in self._own or key in self._pattern

    def __iter__(self) -> Iterator[str]:
        return iter({**self._pattern, **self._own})

    def __len__(self) -> int:
        return len(self._pattern) + sum(key not in self._pattern for key in self._own)

    def __bool__(self) -> bool:
        return bool(self._own or self._pattern)


class _Namespace(MacroNamespace):
    def __init__(self, context: _OnDemand, *parts: Any) -> None:  # noqa: ANN401
        super().__init__(*parts)
        self._context = context

    def _keys(self) -> set[str]:
        """dbt copies these into the context, which lacks only the macros that override a built-in, such as `ref`."""
        return self._context._own.keys() & self._context._pattern.keys()
