"""`plantbench user`: the accounts that OPC UA and the HMI check."""

import argparse
import getpass
import sys

from plantbench.accounts import ROLES, Accounts, checked_name
from plantbench.cli.options import add_data_dir_option, data_dir
from plantbench.errors import InputError


def add_options(parser: argparse.ArgumentParser) -> None:
    what = "add makes or replaces a user, and asks for the password or reads it as one line of standard input"
    parser.add_argument("action", choices=["add", "remove", "list"], help=what)
    parser.add_argument("name", nargs="?", metavar="NAME", help="the user to add or remove")
    parser.add_argument(
        "--role", choices=ROLES, help="what the user may do (default: the user's present role, or else operator)"
    )
    add_data_dir_option(parser)


def main(args: argparse.Namespace) -> int:
    accounts = Accounts(data_dir(args))
    roles = accounts.roles()
    if args.action == "list":
        print("\n".join(f"{name}  {role}" for name, role in roles.items()) or f"{accounts.path} has no users.")
    elif args.name is None:
        raise InputError(f"name the user: plantbench user {args.action} NAME")
    elif args.action == "remove":
        accounts.remove(args.name)
        print(f"Removed {args.name} from {accounts.path}.")
    else:
        name = checked_name(args.name)
        role = args.role or roles.get(name, "operator")
        accounts.add(name, role, _ask_password())
        print(f"{'Replaced' if name in roles else 'Added'} {name}, {role}, in {accounts.path}.")
    return 0


def _ask_password() -> str:
    if not sys.stdin.isatty():
        return sys.stdin.readline().removeprefix("\ufeff").rstrip("\r\n")
    try:
        password = getpass.getpass("Password: ")
        if getpass.getpass("Once more: ") != password:
            raise InputError("the two passwords differ")
    except EOFError:
        raise InputError("no password was given") from None
    return password
