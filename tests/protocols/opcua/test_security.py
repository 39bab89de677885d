import argparse
import ipaddress
import logging
import os
import shutil
from datetime import timedelta

import pytest
import pytest_asyncio
from asyncua import Client, ua
from asyncua.crypto.security_policies import SecurityPolicyBasic256Sha256
from cryptography import x509
from node_peers import Refused, node_peer
from odd_machine import Odd
from real_time import opcua_server, options, serving
from waiting import until

from plantbench.accounts import Accounts
from plantbench.bench.bench import Bench
from plantbench.errors import InputError
from plantbench.protocols.opcua import admission, certificates, server
from plantbench.protocols.opcua.certificates import DER, Certificates, Untrusted
from plantbench.protocols.opcua.conditions import AlarmState

in_loop = pytest.mark.asyncio(loop_scope="module")
PASSWORD = "contraseña larga"


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def plant(tmp_path_factory):
    folder = tmp_path_factory.mktemp("data")
    Accounts(folder).add("admin", "operator", PASSWORD)
    Accounts(folder).add("guest", "viewer", PASSWORD)
    args = options(folder, "--opcua-security", "sign", "--opcua-login")
    async with serving([Bench(Odd, controller=None)], args) as served:
        served.store = Certificates(folder)
        served.friend = Certificates(tmp_path_factory.mktemp("friend")).identity("client")
        (served.store.trusted / "friend.der").write_bytes(served.friend.certificate.public_bytes(DER))
        yield served


def secure_client(plant, user="admin", password=PASSWORD):
    client = Client(plant.url, timeout=30, watchdog_intervall=30)
    client.application_uri = plant.friend.uri
    theirs = plant.store.identity("server").certificate
    client.security_policy = SecurityPolicyBasic256Sha256(theirs, *plant.friend, ua.MessageSecurityMode.Sign)
    client.uaclient.set_security(client.security_policy)
    if user:
        client.set_user(user)
        client.set_password(password)
    return client


@in_loop
async def test_node_opcua_gets_in_once_trusted_by_every_policy_and_mode(plant, need, tmp_path, caplog):
    login = {"url": plant.url, "user": "admin", "password": PASSWORD}
    async with node_peer(need("node-opcua"), "opcua_client.js", tmp_path) as node:
        with pytest.raises(Refused, match="BadCertificateUntrusted"):
            await node.connect(**login, mode="Sign", policy="Basic256Sha256")
        (rejected,) = plant.store.rejected.iterdir()
        assert f"move {rejected} to {plant.store.trusted}" in caplog.text
        shutil.move(rejected, plant.store.trusted)
        demand = 0
        for policy in ("Basic256Sha256", "Aes128_Sha256_RsaOaep", "Aes256_Sha256_RsaPss"):
            for mode in ("Sign", "SignAndEncrypt"):
                await node.connect(**login, mode=mode, policy=policy)
                assert await node.write(values={"odd.demand": (demand := demand + 1)}, type="Double") == ["Good"]
        await until(lambda: plant.pacer.bench("odd")["level"] == 6)


@in_loop
async def test_an_unprotected_channel_gets_the_endpoints_and_no_session(plant):
    client = Client(plant.url, timeout=30)
    endpoints = await client.connect_and_get_server_endpoints()
    assert {each.SecurityMode.name for each in endpoints} == {"Sign", "SignAndEncrypt"}
    assert {token.TokenType.name for each in endpoints for token in each.UserIdentityTokens} == {"UserName"}
    await client.connect_sessionless()
    try:
        with pytest.raises(ua.UaError, match="No matching endpoints"):  # the client's own check, after CreateSession
            await client.create_session()
        with pytest.raises(ua.uaerrors.BadSecurityModeRejected):
            await client.activate_session("admin", PASSWORD)
        with pytest.raises(ua.UaStatusCodeError):
            await client.get_node("ns=2;s=odd.level").read_value()
    finally:
        await client.disconnect()


@in_loop
async def test_a_session_cannot_be_resumed_from_another_channel(plant):
    async with secure_client(plant) as owner:
        other = Client(plant.url, timeout=30)
        await other.connect_sessionless()
        other.uaclient.session.restore_authentication_token(owner.uaclient.session.authentication_token)
        with pytest.raises(ua.uaerrors.BadSessionIdInvalid):
            await other.activate_session()
        with pytest.raises(ua.UaStatusCodeError):
            await other.get_node("ns=2;s=odd.level").read_value()
        await other.disconnect_sessionless()


@in_loop
async def test_admin_is_no_administrator_and_a_viewer_only_looks(plant):
    plant.alarms.declare("odd", "high", "High", 500)
    plant.alarms.publish("odd", "high", AlarmState(True, False))
    async with secure_client(plant) as admin:
        with pytest.raises(ua.uaerrors.BadNotWritable):
            await admin.get_node("ns=2;s=odd.level").write_value(1.0)
        with pytest.raises(ua.uaerrors.BadUserAccessDenied):
            await admin.nodes.objects.add_folder(2, "mine")
    async with secure_client(plant, "guest") as guest:
        button, alarm = guest.get_node("ns=2;s=odd.start_pb"), guest.get_node("ns=2;s=odd.Alarms.high")
        assert await button.get_user_access_level() == {ua.AccessLevel.CurrentRead}
        with pytest.raises(ua.uaerrors.BadUserAccessDenied):
            await button.write_value(True)
        event_id = await (await alarm.get_child("0:EventId")).read_value()
        with pytest.raises(ua.uaerrors.BadUserAccessDenied):
            await alarm.call_method("0:Acknowledge", event_id, ua.LocalizedText(""))


@in_loop
async def test_wrong_logins_are_refused_slowed_and_never_logged(plant, caplog, monkeypatch):
    caplog.set_level(logging.DEBUG)
    monkeypatch.setattr(admission, "GUESSES", 2)
    with pytest.raises(ua.uaerrors.BadIdentityTokenRejected):
        await secure_client(plant, None).connect()
    for user, password in (("admin", "not-the-secret"), ("not-the-secret", PASSWORD), ("admin", PASSWORD)):
        with pytest.raises(ua.uaerrors.BadUserAccessDenied):
            await secure_client(plant, user, password).connect()
    assert "too many wrong passwords" in caplog.text
    monkeypatch.setattr(admission, "GUESS_WINDOW", 0)
    async with secure_client(plant) as client:
        assert await client.get_node("ns=2;s=odd.estop_ok").read_value() is True
    assert "not-the-secret" not in caplog.text
    assert "contrase" not in caplog.text


@in_loop
async def test_a_wildcard_bind_warns_and_advertises_only_the_given_names(plant, tmp_path, caplog, monkeypatch):
    listen = server._listen
    monkeypatch.setattr(server, "_listen", lambda made, _, port: listen(made, "127.0.0.1", port))  # stay on loopback
    args = options(
        tmp_path, "--host", "0.0.0.0", "--opcua-advertise", "Plant.example:14840", "--opcua-advertise", "192.0.2.7"
    )
    async with opcua_server(plant.proxy, args) as served:
        port = served.url.removeprefix("opc.tcp://127.0.0.1:")
        endpoints = await Client(served.url, timeout=30).connect_and_get_server_endpoints()
    assert port.isdigit()
    assert {url for each in endpoints for url in (each.EndpointUrl, *each.Server.DiscoveryUrls)} == {
        "opc.tcp://plant.example:14840"
    }
    assert "beyond loopback" in caplog.text
    names = alternative_names(x509.load_der_x509_certificate(endpoints[0].ServerCertificate))
    assert {endpoints[0].Server.ApplicationUri, "plant.example", ipaddress.ip_address("192.0.2.7")} <= names
    assert ipaddress.ip_address("0.0.0.0") not in names


@in_loop
async def test_without_given_names_the_endpoint_is_what_was_dialled_but_never_the_wildcard(plant):
    client = Client(plant.url, timeout=30)
    await client.connect_sessionless()
    for dialled, expected in (
        ("opc.tcp://nat.example:1", None),
        (plant.url.replace("127.0.0.1", "0.0.0.0"), plant.url),
    ):
        endpoints = await client.uaclient.get_endpoints(ua.GetEndpointsParameters(dialled))
        assert {each.EndpointUrl for each in endpoints} == {expected or dialled}
    await client.disconnect_sessionless()


@in_loop
async def test_a_login_needs_users(plant, tmp_path):
    with pytest.raises(InputError, match="plantbench user add"):
        async with opcua_server(plant.proxy, options(tmp_path, "--opcua-login")):
            pass


@pytest.mark.parametrize("name", ["0.0.0.0", "[::]:4840", "a b", "host:99999", "user@host", "", "a..b"])
def test_a_name_that_nobody_could_dial_is_not_advertised(name):
    with pytest.raises(argparse.ArgumentError, match="could dial"):
        options(".", "--opcua-advertise", name)


def alternative_names(certificate):
    return {name.value for name in certificate.extensions.get_extension_for_class(x509.SubjectAlternativeName).value}


def test_the_certificate_outlives_a_restart_and_changes_only_for_a_new_name(tmp_path, monkeypatch):
    first = Certificates(tmp_path).identity("server", ["one.example"])
    monkeypatch.setattr("socket.gethostname", lambda: "another-container")
    assert Certificates(tmp_path).identity("server", ["one.example"]).certificate == first.certificate
    renewed = Certificates(tmp_path).identity("server", ["two.example"])
    assert alternative_names(renewed.certificate) == alternative_names(first.certificate) | {"two.example"}
    assert (tmp_path / "opcua/server.der").read_bytes() == renewed.certificate.public_bytes(DER)
    assert os.name == "nt" or (tmp_path / "opcua/server.pem").stat().st_mode & 0o077 == 0


def test_a_damaged_identity_is_reported_and_kept(tmp_path):
    (tmp_path / "opcua").mkdir()
    (tmp_path / "opcua/server.pem").write_text("half a key")
    with pytest.raises(InputError, match=r"server\.pem: expected a certificate"):
        Certificates(tmp_path).identity("server")
    assert (tmp_path / "opcua/server.pem").read_text() == "half a key"


def test_trust_follows_the_folder_and_the_dates(tmp_path, monkeypatch):
    store = Certificates(tmp_path)
    own = store.identity("client").certificate
    monkeypatch.setattr(certificates, "LIFETIME", timedelta(days=-1))
    expired = Certificates(tmp_path / "old").identity("client").certificate  # same subject, other key
    (store.trusted / "notes.txt").write_text("not a certificate")
    (store.trusted / "own.pem").write_bytes(own.public_bytes(certificates.PEM))
    store.check(own.public_bytes(DER))
    with pytest.raises(Untrusted, match="is not trusted"):
        store.check(expired.public_bytes(DER))
    shutil.move(next(store.rejected.iterdir()), store.trusted)
    with pytest.raises(Untrusted, match="is valid from"):
        store.check(expired.public_bytes(DER))
