"""Whose certificates to trust. An office that inspects TLS puts its own authority in the system's store."""

import os
import ssl

import truststore

from idou.errors import IdouError
from idou.messages import Message, say

CERTIFICATE_VARIABLE = "SSL_CERT_FILE"


def system_trust() -> ssl.SSLContext:
    context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    # The stores of Windows and macOS take no notice of the variable.
    if file := os.environ.get(CERTIFICATE_VARIABLE):
        try:
            context.load_verify_locations(file)
        except OSError:
            raise IdouError(say("fetch.bad_certificates", variable=CERTIFICATE_VARIABLE, file=file)) from None
    return context


def distrust(error: BaseException | None) -> Message | None:
    """The cause and the remedy, if a refused certificate is behind the error."""
    while error is not None:
        if isinstance(error, ssl.SSLCertVerificationError):
            reason = str(getattr(error, "verify_message", error)).rstrip(".。")
            return say("fetch.untrusted", reason=reason, variable=CERTIFICATE_VARIABLE)
        error = error.__cause__ or error.__context__
    return None
