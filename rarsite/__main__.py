"""The `rarsite` process."""

import gc
import io
import os
import sys


def run() -> None:
    # Imports make no garbage, and searching them for it would add a fifth to an enrolment.
    gc.disable()
    from rarsite.cli.main import main

    gc.freeze()
    gc.enable()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # An allocation must be shown even where the console cannot spell its label.
            stream.reconfigure(errors="backslashreplace")
    status = 0
    try:
        status = main(sys.argv[1:])
        sys.stdout.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):  # which is only 'rarsite patients | head'
            advice = "It may have been done; repeat the command to see its result."
            print(f"Error: {error.strerror or error}. {advice}", file=sys.stderr)
            status = 5
    gc.freeze()
    sys.exit(status)


if __name__ == "__main__":
    run()
