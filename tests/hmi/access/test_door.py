"""Host, Origin and the login, over plain HTTP and websockets."""

import json
from concurrent.futures import ThreadPoolExecutor
from html.parser import HTMLParser
from urllib.parse import urlencode

import pytest
from waiting import wait_for
from websockets.exceptions import InvalidStatus

POLLING = "/_nicegui_ws/socket.io/?EIO=4&transport=polling"


def websocket_status(visitor, **claims):
    try:
        return visitor.websocket(**claims).response.status_code
    except InvalidStatus as refusal:
        return refusal.response.status_code


def assert_only_its_own_pages_are_served(visitor):
    own, port = visitor.url.netloc, visitor.url.port
    for host in (own, f"localhost:{port}", "LOCALHOST:9000", f"[::1]:{port}"):
        assert visitor.get(POLLING, Host=host, Origin=f"http://{host}").status == 200, host
        assert websocket_status(visitor, host=host, origin=f"http://{host}") == 101, host
    for host in (f"other.test:{port}", f"localhost.other.test:{port}", f"127.0.0.9:{port}"):
        for path in ("/", "/login", "/static/hmi.css", POLLING):
            response = visitor.get(path, Host=host)
            assert (response.status, "--hmi-name" in response.text) == (403, True), (host, path)
        assert websocket_status(visitor, host=host, origin=f"http://{host}") == 403, host
    for origin in ("http://other.test", "null", "http://127.0.0.1:1", f"http://{own}.other.test", "file://"):
        assert visitor.get("/", Origin=origin).status == visitor.get(POLLING, Origin=origin).status == 403, origin
        assert websocket_status(visitor, origin=origin) == 403, origin
    assert visitor.get("/", Host="").status == 403
    assert visitor.get("/", Sec_Fetch_Site="cross-site", Sec_Fetch_Dest="image").status == 403
    assert visitor.get("/", Sec_Fetch_Site="cross-site", Sec_Fetch_Dest="document").status == 200


def test_loopback_works_with_no_set_up_and_still_refuses_other_sites(hmi_with, tmp_path, visit):
    with hmi_with(tmp_path) as plant:
        visitor = visit(plant=plant)
        page = visitor.open("/instructor")
        page.send(page.controls()["Inject", "click"])
        page.until("Injected")
        assert visitor.get("/", Host="plant.test").status == 403
        assert_only_its_own_pages_are_served(visitor)


def test_a_login_does_not_let_other_sites_in(visit):
    otto = visit("otto")
    assert_only_its_own_pages_are_served(otto)
    assert otto.request("POST", "/logout", Origin="http://other.test").status == 403
    assert otto.get(POLLING).status == 200
    assert visit().log_in("otto", Origin="http://other.test").status == 403


def test_a_given_name_works_behind_a_proxy_that_adds_tls(visit):
    otto = visit()
    assert "Secure" in otto.log_in("otto", Host="plant.test", Origin="https://plant.test").getheader("Set-Cookie")
    assert websocket_status(otto, host="plant.test", origin="https://plant.test") == 101


def test_a_stranger_is_led_through_the_login_to_the_page_asked_for(visit, journal):
    stranger = visit()
    assert websocket_status(stranger) == 403
    door = stranger.get("/trends?pens=shredder.motor_speed").getheader("Location")
    assert 'type="password"' in stranger.get(door).text
    response = stranger.log_in(" ine\u0301s ", path=door)  # as a tablet's keyboard may send it
    assert response.getheader("Location") == "/trends?pens=shredder.motor_speed"
    assert {"HttpOnly", "SameSite=lax"} <= set(response.getheader("Set-Cookie").split("; "))
    assert websocket_status(stranger) == 101

    assert stranger.get("/logout").status == 405
    assert stranger.request("POST", "/logout").status == 303
    assert (stranger.get("/").status, websocket_status(stranger)) == (303, 403)  # though it kept the cookie
    wait_for(lambda: journal("event")[-2:] == [("inés", "Logged in"), ("inés", "Logged out")], "the journal")


def test_a_new_login_in_the_same_browser_ends_the_old_one(visit):
    shared, copy = visit("inés"), visit()
    copy.cookie = shared.cookie
    shared.log_in("vera")
    assert (shared.get(POLLING).status, copy.get(POLLING).status) == (200, 401)


@pytest.mark.parametrize("wish", ["//other.test", "https://other.test", "/\\other.test", "/\t/other.test", "/logout"])
def test_the_login_leads_nowhere_else(visit, wish):
    assert 'action="/login?next=%2F&amp;lang=en"' in visit().get(f"/login?{urlencode({'next': wish})}").text


def test_guesses_sent_together_are_still_slowed(visit, plant):
    guesser = visit(source="127.0.0.3")
    with ThreadPoolExecutor(8) as pool:
        statuses = pool.map(lambda number: guesser.log_in("otto", f"guess {number}").status, range(8))
    assert sorted(statuses) == [403] * 5 + [429] * 3
    right = guesser.log_in("otto", X_Forwarded_For="127.0.0.4")
    assert (right.status, guesser.cookie) == (429, "")
    assert 0 < int(right.getheader("Retry-After")) <= 15
    assert visit().log_in("otto").status == 303
    assert "wrong user name or password from 127.0.0.3" in plant.output
    assert "guess" not in plant.output


def test_a_name_that_does_not_exist_gets_the_same_answer_and_stays_text(visit):
    name, tags = '"><img src=x>{{1+1}}', []
    known, unknown = (visit(source="127.0.0.5").log_in(each, "wrong") for each in ("vera", name))
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes).get("value")))
    parser.feed(unknown.text)
    assert ("input", name) in tags
    assert ("img", None) not in tags
    assert known.status == unknown.status == 403
    assert known.text.replace("vera", "&#34;&gt;&lt;img src=x&gt;{{1+1}}") == unknown.text


@pytest.mark.parametrize(
    ("body", "status"), [(b"", 403), (b"name=%00%ff\xff&password=%ed%a0%80", 403), (b"name=" + b"a" * 40000, 413)]
)
def test_a_malformed_form_is_refused(visit, body, status):
    assert visit(source="127.0.0.6").request("POST", "/login", body).status == status


def test_damaged_accounts_let_nobody_in(visit, plant):
    otto, sound = visit("otto"), plant.accounts.path.read_bytes()
    try:
        plant.accounts.path.write_text(json.dumps({"version": 1}))
        assert (otto.get("/").status, otto.log_in("otto").status) == (303, 503)
        assert "the users file is damaged" in plant.output
    finally:
        plant.accounts.path.write_bytes(sound)
    assert otto.log_in("otto").status == 303
