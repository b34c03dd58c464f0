"""Handing messages to an SMTP server."""

import base64
import hmac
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

# RFC 5321, section 4.5.3.2. To give up sooner on the reply to a message is to send it twice.
REPLY_SECONDS, MESSAGE_SECONDS = 300.0, 600.0
_FAREWELL_SECONDS = 5
_LONGEST_ERROR = 300
_LOGIN_FAILED = "The login failed"
_LOGIN_FAILURES = {  # RFC 4954, section 6
    454: "The server cannot check a login just now",
    534: "It wants a stronger login, such as an app password",
    535: "The user name or password was refused",
    538: "It takes a login only over TLS",
}
_POLICY = policy.SMTP.clone(cte_type="7bit")


def checked_address(value: str | None) -> Address:
    """One that a header would hold just as it is written."""
    address = clean_address(value)
    if "=?" not in address:
        with suppress(ValueError, HeaderParseError):
            return Address(addr_spec=address)
    raise InputError(f"Mail cannot be addressed to {quoted(address)}.", "Correct the address.")


class RelayRefusalError(smtplib.SMTPResponseException):
    """It would be the same for any message."""


def is_permanent(error: Exception) -> bool:
    return isinstance(error, smtplib.SMTPResponseException) and error.smtp_code >= 500


def _wait_for(smtp: smtplib.SMTP, seconds: float) -> None:
    if smtp.sock:
        smtp.sock.settimeout(seconds)


def _log_in(smtp: smtplib.SMTP, user: str, password: str) -> None:
    """Once, in UTF-8. smtplib would try each mechanism in turn, and only in ASCII."""

    def coded(text: str) -> str:
        return base64.b64encode(text.encode()).decode()

    offered = smtp.esmtp_features.get("auth", "").upper().split()
    if "PLAIN" in offered:
        code, _ = smtp.docmd("AUTH PLAIN", coded(f"\0{user}\0{password}"))
    elif "LOGIN" in offered:
        code, _ = smtp.docmd("AUTH LOGIN")
        for answer in (user, password):
            code = smtp.docmd(coded(answer))[0] if code == 334 else code
    elif "CRAM-MD5" in offered:
        code, challenge = smtp.docmd("AUTH CRAM-MD5")
        if code == 334:
            proof = hmac.digest(password.encode(), base64.b64decode(challenge), "md5").hex()
            code, _ = smtp.docmd(coded(f"{user} {proof}"))
    else:
        raise smtplib.SMTPException(
            "It offers no login by password. If it takes only OAuth, send through a relay that "
            "has it; if it needs no login, leave the user out."
        )
    if code != 235:
        raise smtplib.SMTPAuthenticationError(code, "")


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
    def connect(self, patience: float = REPLY_SECONDS) -> Iterator[smtplib.SMTP]:
        place, trust = (self.host, self.port, self._domain), ssl.create_default_context()
        with closing(
            smtplib.SMTP_SSL(*place, timeout=patience, context=trust)
            if self.tls == "implicit"
            else smtplib.SMTP(*place, timeout=patience)
        ) as smtp:
            smtp.ehlo_or_helo_if_needed()
            if self.tls is None and self.user and smtp.has_extn("starttls"):
                # On loopback nothing is in between, and the certificate is for the public name.
                trust.check_hostname, trust.verify_mode = False, ssl.CERT_NONE
            if self.tls == "starttls" or (self.tls is None and not trust.check_hostname):
                smtp.starttls(context=trust)
                smtp.ehlo()
            if self.user:
                _log_in(smtp, self.user, self.password)
            yield smtp
            with suppress(OSError):  # what it has accepted stays accepted
                _wait_for(smtp, _FAREWELL_SECONDS)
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
        usual = smtp.timeout
        try:
            if (reply := smtp.mail(self.sender))[0] != 250:
                raise RelayRefusalError(*reply)
            if (reply := smtp.rcpt(recipient.addr_spec))[0] not in (250, 251):
                # 530 asks for a login, and RFC 5321 has a 552 here read as 452.
                kind = (
                    RelayRefusalError if reply[0] in (421, 530) else smtplib.SMTPResponseException
                )
                raise kind(452 if reply[0] == 552 else reply[0], reply[1])
            _wait_for(smtp, usual * MESSAGE_SECONDS / REPLY_SECONDS)
            if (reply := smtp.data(message.as_bytes()))[0] != 250:
                raise smtplib.SMTPResponseException(*reply)
        except smtplib.SMTPResponseException:
            with suppress(OSError):
                smtp.rset()
            raise
        finally:
            _wait_for(smtp, usual)

    def explain(self, error: Exception) -> str:
        """One line that is safe to store and to log."""
        if isinstance(error, smtplib.SMTPAuthenticationError):  # its reply may quote what was sent
            return f"{_LOGIN_FAILURES.get(error.smtp_code, _LOGIN_FAILED)} ({error.smtp_code})."
        text = str(error) or type(error).__name__
        if isinstance(error, smtplib.SMTPResponseException):
            reply = error.smtp_error
            reply = reply if isinstance(reply, str) else reply.decode(errors="replace")
            text = f"{error.smtp_code} {reply}"
        if self.password:
            text = text.replace(self.password, "***")
        return printable(" ".join(text.split()))[:_LONGEST_ERROR]
