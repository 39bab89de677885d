import http.client
import os
import ssl
from contextlib import closing
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from websockets.sync.client import connect

from plantbench.accounts import Accounts
from plantbench.errors import InputError
from plantbench.hmi.access import tls
from plantbench.hmi.access.policy import Policy
from plantbench.hmi.access.tls import tls_options


def self_signed(folder, *names):
    return Path(tls_options(Policy(str(folder), names=names, tls=True))["ssl_certfile"])


def split(pem, folder):
    certificate, mark, key = pem.read_text().partition("-----BEGIN PRIVATE KEY")
    (folder / "cert.pem").write_text(certificate)
    (folder / "key.pem").write_text(mark + key)
    return str(folder / "cert.pem"), str(folder / "key.pem")


@pytest.fixture
def plant(hmi_with, tmp_path):
    Accounts(tmp_path).add("otto", "operator", "correct horse")
    with hmi_with(tmp_path, "--hmi-login", "--hmi-tls") as served:
        yield served


def test_https_verifies_against_its_certificate_and_keeps_the_cookie_to_itself(plant, tmp_path):
    url, trust = urlsplit(plant.ready["hmi"]), ssl.create_default_context(cafile=tmp_path / "hmi.pem")
    assert url.scheme == "https"
    with closing(http.client.HTTPSConnection(url.netloc, context=trust)) as connection:
        connection.request("POST", "/login", "name=otto&password=correct+horse")
        cookie = connection.getresponse().getheader("Set-Cookie").split("; ")
    assert "Secure" in cookie
    address = f"wss://{url.netloc}/_nicegui_ws/socket.io/?EIO=4&transport=websocket"
    headers = {"Cookie": cookie[0], "Origin": plant.ready["hmi"]}
    with connect(address, ssl=trust, proxy=None, additional_headers=headers) as socket:
        assert '"sid"' in socket.recv(60)


def test_the_certificate_is_kept_until_it_lacks_a_name_or_runs_out(tmp_path, monkeypatch):
    first = self_signed(tmp_path).read_bytes()
    assert os.name == "nt" or (tmp_path / "hmi.pem").stat().st_mode & 0o077 == 0
    assert self_signed(tmp_path).read_bytes() == first
    second = self_signed(tmp_path, "plant.test").read_bytes()
    assert first != second == self_signed(tmp_path).read_bytes()
    monkeypatch.setattr(tls, "MARGIN", tls.LIFETIME)
    assert self_signed(tmp_path).read_bytes() != second


def test_mistakes_with_ones_own_certificate_are_named(tmp_path):
    certificate, key = split(self_signed(tmp_path), tmp_path)
    other = str(self_signed(tmp_path / "other"))
    assert tls_options(Policy("", certificate=certificate, key=key)) == {
        "ssl_certfile": certificate,
        "ssl_keyfile": key,
    }
    for files, complaint in {
        (certificate, None): "no private key.*--hmi-key",
        (certificate, other): "another certificate's key",
        (key, certificate): "expected a certificate",
        (certificate + "x", key): "No such file",
    }.items():
        with pytest.raises(InputError, match=complaint):
            tls_options(Policy("", certificate=files[0], key=files[1]))


def test_a_damaged_certificate_is_not_overwritten(tmp_path):
    (tmp_path / "hmi.pem").write_text("mine")
    with pytest.raises(InputError, match="delete it"):
        self_signed(tmp_path)
    assert (tmp_path / "hmi.pem").read_text() == "mine"


def test_passwords_in_the_clear_are_warned_of(tmp_path, monkeypatch):
    said = []
    monkeypatch.setattr(tls.log, "warning", said.append)
    assert (tls_options(Policy(str(tmp_path))), said) == ({}, [])
    tls_options(Policy(str(tmp_path), "192.0.2.7"))
    assert "--hmi-tls" in said[0]
