"""Compiles loops over the rule with Numba, when first called. A live trial never imports this."""

import hashlib
import inspect
import logging
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core import event
from numba.extending import intrinsic, overload, register_jitable

from rarsite.allocation import rule

Function = TypeVar("Function", bound=Callable[..., Any])

_log = logging.getLogger("rarsite")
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
for _, function in inspect.getmembers(rule, inspect.isfunction):
    if function is not rule.root:
        register_jitable(**_INLINED)(function)
overload(rule.root, jit_options=_INLINED)(lambda x: lambda x: _square_root(x))


class _Notice(event.Listener):  # type: ignore[misc]
    """Says once why nothing seems to be happening."""

    given = False
    kept = True

    def on_start(self, _: object) -> None:
        if not self.given:
            self.given = True
            later = (
                "Later runs will not need to."
                if self.kept
                else "To keep the result, set NUMBA_CACHE_DIR to a writable folder."
            )
            _log.info("Compiling the allocation rule, which takes a few seconds. %s", later)

    def on_end(self, _: object) -> None:
        pass


_NOTICE = _Notice()
event.register("numba:compile", _NOTICE)


def compiled(loop: Function) -> Function:
    """The loop in machine code that releases the GIL. It is kept on disk, if anywhere will do."""
    loop.__qualname__ += f"_{_RULE[:12]}"
    dispatcher = numba.njit(nogil=True, error_model="numpy")(loop)
    try:
        dispatcher.enable_caching()
    except RuntimeError:  # neither the package's folder nor the user's is writable
        _NOTICE.kept = False
    return cast(Function, dispatcher)
