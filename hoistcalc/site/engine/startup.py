"""Goes into Pyodide's standard library as `sitecustomize`, which Python runs before Pyodide's own imports.

Compiling those is most of the engine's start, and `zipimport` compiles each module twice: first only to learn its
file's name. This module may import nothing that is not built in.
"""

import zipimport

_compile = zipimport._compile_source  # type: ignore[attr-defined]
_compiled: dict[str, object] = {}


def _compile_once(path: str, source: bytes, *rest: object) -> object:
    if path in _compiled:
        return _compiled.pop(path)
    return _compiled.setdefault(path, _compile(path, source, *rest))


zipimport._compile_source = _compile_once  # type: ignore[attr-defined]
