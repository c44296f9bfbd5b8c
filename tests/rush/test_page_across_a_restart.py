from playwright.sync_api import expect

from benchmarks.rush.load import call, prepare
from benchmarks.stack.site import laptop


def test_the_page_keeps_the_answers_and_submits_them_when_the_server_is_back(page):
    with laptop() as site:
        [desk] = prepare(site, "homework", call(site, "stock.sheets", range(1, 2)))
        texts = list(desk.sheet.right.texts.values())
        page.context.add_cookies([{"name": "sessionid", "value": desk.session, "url": site.url}])
        page.goto(site.url + desk.path)
        fields = page.get_by_role("textbox").all()

        site.web.kill()
        for field, text in zip(fields, texts, strict=True):
            field.fill(text)
        page.get_by_role("button", name="Submit").click()
        expect(page.get_by_role("status")).to_contain_text("No reply came")
        assert [field.input_value() for field in fields] == texts

        site.web.start()
        expect(page.get_by_role("status")).to_contain_text(f"Attempt 1: {len(texts)} of {len(texts)} correct")
        assert [field.input_value() for field in fields] == texts
        assert not call(site, "audit.faults", [(desk.variant, desk.sheet.right)])
