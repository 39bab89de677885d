"""The options of `plantbench run` for its OPC UA server and client."""

import argparse
import re
from urllib.parse import urlsplit

from plantbench.addresses import EVERY_ADDRESS
from plantbench.cli.options import port
from plantbench.serve.settings import OpcUa


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("OPC UA server").add_argument
    add(
        "--opcua-port",
        type=port,
        default=4840,
        metavar="PORT",
        help="the port of the OPC UA server; 0 takes a free one (default: %(default)s)",
    )
    add(
        "--opcua-security",
        choices=["none", "sign", "encrypt"],
        default="none",
        help="the least security that a client may use; with sign or encrypt, its certificate must be trusted "
        "(default: none)",
    )
    add("--opcua-login", action="store_true", help="refuse anonymous clients; 'plantbench user' makes the accounts")
    add(
        "--opcua-no-probes",
        action="store_true",
        help="serve sensors and actuators but no probes, which could give an exercise away",
    )
    add(
        "--opcua-advertise",
        type=_dialled_name,
        action="append",
        default=[],
        metavar="NAME[:PORT]",
        help="a name that clients dial, to go into the endpoints and the certificate; may be repeated",
    )
    add_connect_options(parser)


def add_connect_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("with --connect opc.tcp://[USER@]HOST:PORT").add_argument
    add(
        "--connect-security",
        choices=["none", "sign", "encrypt"],
        help="the security of the connection to the PLC (default: encrypt with a user or a certificate, and "
        "otherwise none)",
    )
    add(
        "--connect-password-file",
        metavar="FILE",
        help="read USER's password from this file, and not from the variable PLANTBENCH_CONNECT_PASSWORD",
    )
    add("--connect-certificate", metavar="FILE", help="log in with the user certificate and key in this PEM file")


def settings(args: argparse.Namespace) -> OpcUa:
    return OpcUa(
        port=args.opcua_port,
        security=args.opcua_security,
        login=args.opcua_login,
        probes=not args.opcua_no_probes,
        advertise=args.opcua_advertise,
    )


def _dialled_name(text: str) -> tuple[str, int | None]:
    try:
        url = urlsplit(f"//{text.strip().removeprefix('opc.tcp://').rstrip('/')}")
        host, number = url.hostname or "", url.port
        host.encode("idna")
        sound = re.fullmatch(r"[\w.:-]+", host) and not (url.path or url.username) and number != 0
    except ValueError:
        sound = False
    if not sound or host in EVERY_ADDRESS:
        raise argparse.ArgumentTypeError(f"{text!r} is not a name or address that a client could dial")
    return host, number
