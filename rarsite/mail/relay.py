"""Handing messages to an SMTP server."""

import smtplib
import ssl
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import field
from datetime import datetime
from email import policy
from email.errors import HeaderParseError
from email.headerregistry import Address
from email.message import EmailMessage
from email.utils import format_datetime
from typing import Literal

from rarsite.documents import Document
from rarsite.errors import InputError
from rarsite.mail.outbox import Letter
from rarsite.text import printable, quoted
from rarsite.trial.access.logins import clean_address, hashed

_TIMEOUT_SECONDS = 30
_LONGEST_ERROR = 300
_POLICY = policy.SMTP.clone(cte_type="7bit")


def checked_address(value: str | None) -> Address:
    """One that a header would hold just as it is written."""
    address = clean_address(value)
    if "=?" not in address:
        with suppress(ValueError, HeaderParseError):
            return Address(addr_spec=address)
    raise InputError(f"Mail cannot be addressed to {quoted(address)}.", "Correct the address.")


class Relay(Document):
    """An SMTP server. With `tls`, nothing is sent until its certificate has been verified."""

    host: str
    port: int
    tls: Literal["implicit", "starttls"] | None
    sender: str
    user: str | None = None
    password: str = field(default="", repr=False)

    @property
    def _domain(self) -> str:
        return self.sender.partition("@")[2]

    @contextmanager
    def connect(self) -> Iterator[smtplib.SMTP]:
        place, trust = (self.host, self.port, self._domain), ssl.create_default_context
        with closing(
            smtplib.SMTP_SSL(*place, timeout=_TIMEOUT_SECONDS, context=trust())
            if self.tls == "implicit"
            else smtplib.SMTP(*place, timeout=_TIMEOUT_SECONDS)
        ) as smtp:
            if self.tls == "starttls":
                smtp.starttls(context=trust())
            if self.user:
                smtp.login(self.user, self.password)
            yield smtp
            with suppress(OSError):  # what it has accepted stays accepted
                smtp.quit()

    def send(self, smtp: smtplib.SMTP, letter: Letter) -> None:
        sender, recipient = checked_address(self.sender), checked_address(letter.address)
        message = EmailMessage(_POLICY)
        message["From"], message["To"] = sender, recipient
        # After "=?" the text would be decoded, and could then hold a line break.
        message["Subject"] = printable(letter.subject).replace("=?", "= ?")
        message["Date"] = format_datetime(datetime.fromisoformat(letter.queued_at))
        # The same at each attempt, so that a mailbox can drop a second copy.
        identity = hashed(f"{letter.trial_id} {letter.account} {letter.topic} {letter.queued_at}")
        message["Message-ID"] = f"<{identity[:24]}@{self._domain}>"
        message["Auto-Submitted"] = "auto-generated"
        message.set_content(letter.body)
        smtp.sendmail(self.sender, [recipient.addr_spec], message.as_bytes())

    def explain(self, error: Exception) -> str:
        """One line that is safe to store and to log."""
        if isinstance(error, smtplib.SMTPAuthenticationError):  # its reply may quote what was sent
            return f"The user name or password was refused ({error.smtp_code})."
        if isinstance(error, smtplib.SMTPRecipientsRefused):
            error = smtplib.SMTPResponseException(*next(iter(error.recipients.values())))
        text = str(error) or type(error).__name__
        if isinstance(error, smtplib.SMTPResponseException):
            reply = error.smtp_error
            reply = reply if isinstance(reply, str) else reply.decode(errors="replace")
            text = f"{error.smtp_code} {reply}"
        if self.password:
            text = text.replace(self.password, "***")
        return printable(" ".join(text.split()))[:_LONGEST_ERROR]
