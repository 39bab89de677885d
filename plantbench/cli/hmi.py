"""The options of `plantbench run` for its HMI."""

import argparse

from plantbench.cli.options import port, with_own_message
from plantbench.serve.settings import Hmi, browser_name


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("HMI").add_argument
    add(
        "--hmi-port",
        type=port,
        default=8080,
        metavar="PORT",
        help="the port of the HMI; 0 takes a free one (default: %(default)s)",
    )
    add(
        "--history-days",
        type=_days,
        default=30,
        metavar="DAYS",
        help="how many days of trends, journal and production counts are kept (default: %(default)s)",
    )
    add(
        "--hmi-login",
        action="store_true",
        help="ask for a login on this computer too; 'plantbench user' makes the accounts",
    )
    add(
        "--hmi-name",
        type=with_own_message(browser_name),
        action="append",
        default=[],
        metavar="NAME",
        help="a further name or address that browsers reach the HMI by; may be repeated",
    )
    add("--hmi-tls", action="store_true", help="serve https with a self-signed certificate")
    add("--hmi-certificate", metavar="FILE", help="serve https with the certificate in this PEM file")
    add("--hmi-key", metavar="FILE", help="the PEM file with that certificate's key, if the key has a file of its own")


def settings(args: argparse.Namespace) -> Hmi:
    return Hmi(
        port=args.hmi_port,
        history_days=args.history_days,
        login=args.hmi_login,
        names=args.hmi_name,
        tls=args.hmi_tls,
        certificate=args.hmi_certificate,
        key=args.hmi_key,
    )


def _days(text: str) -> int:
    if not (text.isdecimal() and 1 <= int(text) <= 36500):
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of days from 1 to 36500")
    return int(text)
