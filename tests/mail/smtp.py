"""A real SMTP server on loopback, which keeps what it is sent."""

import asyncio
import threading
import time
from contextlib import contextmanager
from email import message_from_bytes, policy

from aiosmtpd.smtp import SMTP

from rarsite.mail.relay import Relay

SENDER = "trials@example.org"


class Mailbox:
    """`messages` are parsed and `raw` is not. Addresses in `refused` get a 550."""

    def __init__(self):
        self.port, self.messages, self.raw, self.refused = None, [], [], set()
        self.refusal = "550 No such mailbox"
        self.before_accepting = lambda: None

    @property
    def url(self):
        return f"smtp://127.0.0.1:{self.port}"

    @property
    def options(self):
        """For `rarsite serve`."""
        return "--smtp", self.url, "--mail-from", SENDER

    def relay(self, **changes):
        keys = {"host": "127.0.0.1", "port": self.port, "tls": None, "sender": SENDER}
        return Relay(**keys | changes)

    def wait_for(self, count, seconds=20):
        end = time.monotonic() + seconds
        while len(self.messages) < count:
            assert time.monotonic() < end, [message["Subject"] for message in self.messages]
            time.sleep(0.02)
        return self.messages

    def take(self):
        """Empties the box, and gives each message's mailbox name and subject, sorted."""
        taken, self.messages = self.messages, []
        return sorted((each["To"].partition("@")[0], str(each["Subject"])) for each in taken)

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address in self.refused:
            return self.refusal
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        self.before_accepting()
        message = message_from_bytes(envelope.content, policy=policy.default)
        assert envelope.rcpt_tos == [message["To"]]
        self.raw.append(envelope.content)
        self.messages.append(message)
        return "250 OK"


@contextmanager
def mailbox(ssl=None, **options):
    """`ssl` is a context for implicit TLS, and `options` are those of aiosmtpd's `SMTP`."""
    box, loop = Mailbox(), asyncio.new_event_loop()
    server = loop.run_until_complete(
        loop.create_server(
            lambda: SMTP(box, hostname="localhost", loop=loop, **options), "127.0.0.1", 0, ssl=ssl
        )
    )
    box.port = server.sockets[0].getsockname()[1]
    thread = threading.Thread(target=loop.run_forever, daemon=True)
    thread.start()

    async def close():
        server.close()
        talks = asyncio.all_tasks() - {asyncio.current_task()}
        for talk in talks:
            talk.cancel()
        await asyncio.gather(*talks, return_exceptions=True)

    try:
        yield box
    finally:
        asyncio.run_coroutine_threadsafe(close(), loop).result()
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()
