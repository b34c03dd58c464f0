"""A relay on loopback before PostgreSQL, which can stop forwarding and keep its sockets open."""

import socket
import threading
from contextlib import contextmanager, suppress

from sqlalchemy import make_url


class Relay:
    """While `open` is false nothing passes. A link that has gone silent stays so."""

    def __init__(self, db, listener):
        url = make_url(db)
        self._place = (
            url.query.get("host") or url.host,
            url.port or int(url.query.get("port", 5432)),
        )
        own = url.difference_update_query(["host", "port"])
        own = own.set(host="127.0.0.1", port=listener.getsockname()[1])
        self.db = own.render_as_string(hide_password=False)
        self.open, self.links, self._trap = True, [], None
        threading.Thread(target=self._accept, args=[listener], daemon=True).start()

    @property
    def armed(self):
        return self._trap is not None

    def silence(self):
        """Of the links that there are now."""
        for link in self.links:
            link["silent"] = True

    def spring(self, *words, passing=False, cutting=False):
        """At the last of these words from one client, in turn, its link goes silent or is cut."""
        for link in self.links:
            link["seen"] = 0
        self._trap = words, passing, cutting

    def _accept(self, listener):
        with suppress(OSError):
            while True:
                client, (host, port) = listener.accept()[0], self._place
                if host.startswith("/"):
                    server = socket.socket(socket.AF_UNIX)
                    server.connect(f"{host}/.s.PGSQL.{port}")
                else:
                    server = socket.create_connection((host, port))
                self.links.append(link := {"silent": False, "seen": 0, "ends": (client, server)})
                for ends in ((client, server), (server, client)):
                    threading.Thread(target=self._carry, args=[link, *ends], daemon=True).start()

    def _carry(self, link, source, sink):
        with suppress(OSError):
            while data := source.recv(65536):
                link["silent"] |= not self.open
                if link["silent"]:
                    continue
                if self._trap and source is link["ends"][0]:
                    words, passing, cutting = self._trap
                    link["seen"] += words[link["seen"]] in data
                    if link["seen"] == len(words):
                        self._trap, link["silent"] = None, True
                        if passing:
                            sink.sendall(data)
                        if cutting:
                            source.shutdown(socket.SHUT_RDWR)
                        continue
                sink.sendall(data)
            if not link["silent"]:
                sink.shutdown(socket.SHUT_RDWR)


@contextmanager
def relaying(db):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        relay = Relay(db, listener)
        try:
            yield relay
        finally:
            listener.shutdown(socket.SHUT_RDWR)
            for end in (end for link in relay.links for end in link["ends"]):
                with suppress(OSError):
                    end.shutdown(socket.SHUT_RDWR)
                end.close()
