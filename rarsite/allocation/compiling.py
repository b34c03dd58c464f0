"""Compiles loops over the rule with Numba, when first called. A live trial never imports this."""

import hashlib
import inspect
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.extending import intrinsic, overload, register_jitable

from rarsite.allocation import arms, rule
from rarsite.allocation.caching import Cache

Function = TypeVar("Function", bound=Callable[..., Any])

# Numba notices a change only in a loop's own file, and must never run an earlier rule.
_SOURCES = sorted(Path(__file__).parent.glob("*.py"))
_RULE = hashlib.sha256(b"".join(path.read_bytes() for path in _SOURCES)).hexdigest()


@intrinsic  # type: ignore[untyped-decorator]
def _square_root(_: object, x: object) -> Any:
    def emit(_: object, builder: Any, __: object, arguments: list[Any]) -> Any:
        return builder.call(
            builder.module.declare_intrinsic("llvm.sqrt", [arguments[0].type]), arguments
        )

    return numba.float64(numba.float64), emit


# A loop takes several trials at once only if it calls nothing. So the rule is inlined, with no
# check for a zero divisor, and with the processor's square root for the C library's.
_INLINED = {"forceinline": True, "error_model": "numpy"}
for module in (rule, arms):
    for _, function in inspect.getmembers(module, inspect.isfunction):
        if function.__module__ == module.__name__ and function is not rule.root:
            register_jitable(**_INLINED)(function)
overload(rule.root, jit_options=_INLINED)(lambda x: lambda x: _square_root(x))


def compiled(loop: Function) -> Function:
    """The loop in machine code that releases the GIL. It is kept on disk, if anywhere will do."""
    loop.__qualname__ += f"_{_RULE[:12]}"
    dispatcher = numba.njit(nogil=True, error_model="numpy")(loop)
    dispatcher._cache = Cache(loop)
    return cast(Function, dispatcher)
