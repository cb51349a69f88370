import pytest

from marc2tab.textfiles import decode_text

WIDE = ["utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]


@pytest.mark.parametrize("encoding", ["utf-8", *WIDE])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("text", ["", "a", "code,label\nm,Mär €\n", "код;имя\n一;潮汐 𠀋\n"])
def test_unicode(encoding, mark, line_end, text):
    assert decode_text((mark + text.replace("\n", line_end)).encode(encoding)) == text


def test_windows_1252():
    assert decode_text(b"M\xe4r \x80 \x93a\x94 \x81") == "Mär € “a” \x81"


def test_one_damaged_byte_does_not_garble_the_rest_of_a_utf8_file():
    assert decode_text("Łódź ".encode() + b"\xff") == "Łódź \ufffd"
