"""Connections that refuse private addresses, for hosts that no admin vouched for."""

import ipaddress
import socket
from typing import Any

from requests.adapters import HTTPAdapter
from urllib3.connection import HTTPConnection, HTTPSConnection
from urllib3.connectionpool import HTTPConnectionPool, HTTPSConnectionPool
from urllib3.exceptions import NewConnectionError
from urllib3.util.connection import create_connection


class PrivateAddressError(Exception):
    """A name that leads into this machine or its network."""


def is_public(address: str) -> bool:
    parsed = ipaddress.ip_address(address.partition("%")[0])
    wrapped = getattr(parsed, "ipv4_mapped", None) or getattr(parsed, "sixtofour", None)
    if parsed in ipaddress.ip_network("64:ff9b::/96"):  # NAT64
        wrapped = ipaddress.IPv4Address(int(parsed) & 0xFFFFFFFF)
    return (wrapped or parsed).is_global and not parsed.is_multicast


class _Checked(HTTPConnection):
    def _new_conn(self) -> socket.socket:
        # The address that was checked is the one connected to, so a name cannot change its answer in between.
        try:
            addresses = [
                str(found[4][0]) for found in socket.getaddrinfo(self.host, self.port, type=socket.SOCK_STREAM)
            ]
        except OSError as error:
            raise NewConnectionError(self, str(error)) from error
        if not all(map(is_public, addresses)):
            raise PrivateAddressError(self.host)
        failure = None
        for address in addresses:
            try:
                return create_connection((address, self.port), self.timeout)
            except OSError as error:
                failure = error
        raise NewConnectionError(self, str(failure))


class _CheckedSecure(_Checked, HTTPSConnection):
    pass


class _Pool(HTTPConnectionPool):
    ConnectionCls = _Checked


class _SecurePool(HTTPSConnectionPool):
    ConnectionCls = _CheckedSecure


class PublicOnly(HTTPAdapter):
    def init_poolmanager(self, *arguments: Any, **options: Any) -> None:
        super().init_poolmanager(*arguments, **options)
        self.poolmanager.pool_classes_by_scheme = {"http": _Pool, "https": _SecurePool}
