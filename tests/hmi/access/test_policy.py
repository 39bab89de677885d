"""The decisions, as functions: nothing here binds or dials."""

import shlex

import pytest

from plantbench.accounts import Accounts
from plantbench.cli import main
from plantbench.errors import InputError
from plantbench.hmi.access.guesses import Guesses
from plantbench.hmi.access.policy import Policy, host_name
from plantbench.hmi.access.sessions import Sessions

HOUR = 3600


class Clock:
    now = 1000.0

    def __call__(self):
        return self.now


@pytest.mark.parametrize("host", ["127.0.0.1", "127.0.0.2", "::1", "localhost", "LOCALHOST"])
def test_loopback_needs_no_set_up(tmp_path, host):
    Policy(str(tmp_path), host).check()
    assert not Policy(str(tmp_path), host).needs_login


@pytest.mark.parametrize("host", ["0.0.0.0", "", "::", "192.0.2.7", "2001:db8::7", "plant.test", "127.0.0.1.test"])
def test_beyond_loopback_needs_an_account(tmp_path, host):
    policy = Policy(str(tmp_path), host)
    assert policy.needs_login
    with pytest.raises(InputError, match=r"--host .* plantbench user add NAME --role instructor .* --no-hmi"):
        policy.check()


def test_a_foreign_name_on_loopback_is_a_proxy_and_needs_an_account(tmp_path):
    assert not Policy(str(tmp_path), names=["127.0.0.5"]).needs_login
    with pytest.raises(InputError, match=r"--hmi-name plant\.test serves the HMI beyond"):
        Policy(str(tmp_path), names=["plant.test"]).check()


def test_the_advice_works_as_printed(tmp_path, monkeypatch, capsys):
    folder = tmp_path / "my data"
    assert main(["run", "shredder", "--hmi-login", "--data-dir", str(folder)]) == 2
    (tmp_path / "typed").write_text("correct horse\n")
    with (tmp_path / "typed").open() as typed:
        monkeypatch.setattr("sys.stdin", typed)
        assert main(shlex.split(capsys.readouterr().err.partition("with: plantbench ")[2])) == 0
    Policy(str(folder), "192.0.2.7").check()
    assert Accounts(folder).roles() == {"NAME": "instructor"}


def test_the_computers_name_is_known_only_beyond_loopback(monkeypatch):
    monkeypatch.setattr("socket.gethostname", lambda: "Trainer-PC.school.test")
    local = ["localhost", "127.0.0.1", "::1"]
    assert Policy("").own_names() == local
    assert Policy("", "0.0.0.0").own_names() == [*local, "trainer-pc.school.test", "trainer-pc.local"]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Plant.Test:8080", "plant.test"),
        ("plant.test.", "plant.test"),
        ("fábrica.test", "xn--fbrica-pta.test"),
        ("[0:0::1]:80", "::1"),
        ("::ffff:127.0.0.2", "127.0.0.2"),
        *((bad, "") for bad in ("", "*", "a b", "a..b", "a@localhost", "localhost/a", "localhost:x", "[::1", "a\tb")),
    ],
)
def test_names_are_spelled_as_browsers_do(text, name):
    assert host_name(text) == name


def test_each_wrong_password_after_the_fifth_doubles_the_wait():
    clock, waits = Clock(), []
    guesses = Guesses(clock)
    for _ in range(12):
        guesses.wrong("a", "otto")
        waits.append(guesses.wait("a", "otto"))
        clock.now += waits[-1]
    assert waits == [0, 0, 0, 0, 15, 30, 60, 120, 240, 480, 900, 900]
    clock.now += HOUR
    guesses.wrong("a", "otto")
    assert guesses.wait("a", "otto") == 0


def test_changing_name_or_address_does_not_escape_the_wait_or_lock_the_user_out():
    guesses = Guesses(Clock())
    guesses.right("desk", "inés")
    for number in range(30):
        guesses.wrong("desk", f"name{number}")
        guesses.wrong(f"address{number}", "inés")
    guesses.right("desk", "otto")  # an account of one's own clears nothing
    assert guesses.wait("desk", "vera") == guesses.wait("elsewhere", "inés") == 15
    assert guesses.wait("desk", "inés") == guesses.wait("elsewhere", "vera") == 0


@pytest.fixture
def accounts(tmp_path):
    accounts = Accounts(tmp_path)
    accounts.add("otto", "operator", "correct horse")
    return accounts


def test_a_session_ends_after_half_an_hour_unused_or_twelve_hours_in_use(accounts):
    clock = Clock()
    sessions = Sessions(accounts, clock)
    left, watched = (sessions.begin("otto", accounts.users()["otto"]) for _ in range(2))
    alive = []
    for quarter in range(1, 49):
        clock.now += HOUR / 4
        alive.append(sessions.find(watched) is not None)
        if quarter == 2:
            assert sessions.find(left) is None
    assert alive == [True] * 47 + [False]


@pytest.mark.parametrize(
    "change",
    [
        lambda accounts: accounts.remove("otto"),
        lambda accounts: accounts.add("otto", "operator", "another password"),
        lambda accounts: accounts.path.write_text("{"),
        lambda accounts: accounts.path.unlink(),
    ],
    ids=["removed", "new password", "damaged", "deleted"],
)
def test_a_change_to_the_account_ends_its_sessions_for_good(accounts, change):
    sessions, before = Sessions(accounts), accounts.path.read_bytes()
    token = sessions.begin("otto", accounts.users()["otto"])
    assert sessions.find(token).role == "operator"
    change(accounts)
    assert sessions.find(token) is None
    accounts.path.write_bytes(before)
    assert sessions.find(token) is None


def test_sessions_do_not_pile_up(accounts):
    sessions, account = Sessions(accounts), accounts.users()["otto"]
    tokens = [sessions.begin("otto", account) for _ in range(52)]
    assert [sessions.find(token) is not None for token in tokens] == [False] * 2 + [True] * 50
