"""What the tests in a real browser do on a page."""

import csv

SERIOUS = """axe.run({resultTypes: ["violations"]}).then(({violations}) => violations
    .filter((each) => ["serious", "critical"].includes(each.impact)).map((each) => [each.id, each.nodes[0].html]))"""


def button(within, name):
    return within.get_by_role("button", name=name, exact=True)


async def arrive(page, selector):
    """Wait for a page that the server has sent the browser to, and for its socket."""
    await page.wait_for_selector(f"html[lang] {selector}", state="attached")


async def exported(page):
    """The rows that the page's Export CSV gives."""
    async with page.expect_download() as download:
        await button(page, "Export CSV").click()
    with open(await (await download.value).path(), encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


async def check_access(page, axe):
    """axe-core finds nothing serious."""
    await page.evaluate(axe.read_text(encoding="utf-8"))
    assert await page.evaluate(SERIOUS) == [], page.url
