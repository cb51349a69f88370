import pytest

from support import EXAMPLES, ROOT, mrk, succeed, write
from web.site.serving import serving

HOSTILE = [
    "=022  \\\\$a9991-0101",
    '=245  00$a</script><img src=x onerror="window.hit=1"> & <b>bold</b> gazette',
    "=856  40$ujavascript:window.hit=1",
    "=785  00$x9991-0039",
]


@pytest.fixture(scope="session")
def serials_graph(tmp_path_factory):
    """Of the example records, and one whose text tries to be markup."""
    folder = tmp_path_factory.mktemp("serials")
    hostile, graph = write(folder / "hostile.mrk", mrk(HOSTILE)), folder / "graph.nt"
    options = ["--no-cache", "--config", ROOT / "config.ini", "-p", "issn"]
    succeed("materialize", EXAMPLES, hostile, "-o", graph, *options)
    return graph


@pytest.fixture(scope="session")
def serials(serials_graph):
    with serving(serials_graph) as client:
        yield client
