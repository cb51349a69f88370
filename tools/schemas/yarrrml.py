from marc2tab.mapping import conditions, files, terms, yarrrml
from tools.schemas.parts import TEXT, Schema, either, named, one_or_more, ref, with_keys


def schema() -> Schema:
    functions = [prefix + name for prefix in ("", "idlab-fn:") for name in conditions.CONDITIONS]
    one_line = {"type": "string", "pattern": r"[(:]"}
    meanings = {
        "prefixes": (named(TEXT), "Prefixes for this file, beside those of prefixes.yml."),
        "authors": ({}, "Who wrote this file."),
        "sources": ({}, "The table to read, as [[note.csv~csv]]."),
        "mappings": (named(ref("mapping")), "The mappings, each under a name of its own."),
        "s": (ref("terms"), "The subject: an IRI, or a blank node as $(node)~blanknode."),
        "po": ({"type": "array", "items": ref("pair")}, "What is said of the subject."),
        "condition": (one_or_more(ref("condition")), "Only the rows for which all these hold."),
        "p": (ref("terms"), 'The predicate. "a" gives a class.'),
        "o": (ref("terms"), "The object: text, an IRI with ~iri, or another mapping."),
        "as": ({"enum": [yarrrml.LIST]}, "Gather the objects into an ordered list."),
        "inversepredicates": (ref("terms"), "A predicate from the object back to the subject."),
        "function": (either({"enum": functions}, one_line), "What is tested."),
        "parameters": ({"type": "array"}, "As [[str1, $(kind)], [str2, cover]]."),
        "value": (TEXT, "Text, with columns as $(name)."),
        "type": ({"enum": list(terms.TYPES)}, "What sort of term this is."),
        "datatype": (TEXT, "As xsd:date."),
        "language": (TEXT, "A language tag, or a column that holds one."),
        "mapping": (one_or_more(TEXT), "The object is the subject of this mapping."),
    }
    term_keys = (*terms.TERM_KEYS, "mapping", "condition")
    term = with_keys(term_keys, meanings, (), terms.SYNONYMS | yarrrml.PAIR_SYNONYMS)
    short_pair = {"type": "array", "minItems": 2, "maxItems": 3}
    return with_keys(files.FILE_KEYS, meanings, (), files.FILE_SYNONYMS) | {
        "definitions": {
            "mapping": with_keys(files.MAPPING_KEYS, meanings, (), files.MAPPING_SYNONYMS),
            "pair": either(
                short_pair, with_keys(yarrrml.PAIR_KEYS, meanings, (), yarrrml.PAIR_SYNONYMS)
            ),
            "terms": one_or_more(either(TEXT, term, {"type": "array"})),
            "condition": with_keys(
                ("function", "parameters"), meanings, (), conditions.CALL_SYNONYMS
            ),
        }
    }
