import re
from pathlib import Path
from urllib.parse import urljoin

import pytest

from marc2tab.web.studio import app


def test_every_page_and_heading_that_the_studio_or_the_manual_links_to_is_there(api):
    script = Path(app.__file__).with_name("static").joinpath("files.js").read_text("utf-8")
    waiting = [f"/manual/docs/{page}" for page in re.findall(r'"([\w/]+\.md[\w#-]*)"', script)]
    pages = {}
    for link in waiting:
        address, _, heading = link.partition("#")
        if address not in pages:
            with api.get(address[1:]) as response:
                assert response.status_code == 200, link
                pages[address] = response.text if address.endswith(".md") else ""
            found = re.findall(r'(?:href|src)="((?!http)[^"]*)"', pages[address])
            waiting += {urljoin(address, one) for one in found}
        assert not heading or f'id="{heading}"' in pages[address], link
    assert "<table>" in pages["/manual/docs/tables.md"]


@pytest.mark.parametrize("name", ["config.ini", "docs/../pyproject.toml", "docs/none.md", "docs"])
def test_nothing_else_is_served(api, name):
    assert api.get(f"manual/{name}").status_code == 404
