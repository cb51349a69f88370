import pickle

from marc2tab.pipeline.tasks import Shared


def test_a_shared_value_is_unpickled_once_and_never_mistaken_for_another():
    first, second = Shared(["one"]), Shared(["two"])
    received = [pickle.loads(pickle.dumps(one)).value for one in (first, first, second, first)]
    assert received == [["one"], ["one"], ["two"], ["one"]]
    assert received[0] is received[1]
