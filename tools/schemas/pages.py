from marc2tab.project import pages_reader as reader
from tools.schemas.parts import TEXT, Schema, either, named, one_or_more, with_keys

_TEXTS = one_or_more(TEXT)


def schema() -> Schema:
    lookup = {
        "codes": (TEXT, "The code list."),
        "by": (_TEXTS, "The columns that hold the code. Default: the first."),
        "show": (TEXT, "The column that holds the name."),
    }
    sides = {
        "later": (_TEXTS, "Properties by which the earlier title names the later."),
        "earlier": (_TEXTS, "Properties by which the later title names the earlier."),
    }
    codes = with_keys(reader.LOOKUP_KEYS, lookup, ["codes", "show"])
    name = either(TEXT, codes)
    meanings = {
        "prefixes": (named(TEXT), "Prefixes besides those of prefixes.yml."),
        "site": (_site(), "The site as a whole."),
        "labels": (_TEXTS, "Paths to the name of any node. The first that has a value counts."),
        "names": (named(name), "Names for IRIs that have none, by how they or a #fragment start."),
        "values": (named(codes), "For a property whose values are codes, where their names are."),
        "languages": (codes, "Where the names of language tags are."),
        "hide": (named(_TEXTS), 'For a property, values that cards leave out. "*" is all.'),
        "kinds": (named(_kind()), "The kinds of resource that have a page of their own design."),
        "history": (
            named(with_keys(reader.HISTORY_KEYS, sides)),
            "The words on an arrow of the title history, and the properties that give it.",
        ),
        "redirects": (named(TEXT), "A pattern of another spelling, and the IRI that it means."),
        "moved": (_TEXTS, "Properties that lead from a former IRI to the present one."),
        "successors": (named(TEXT), "A property that leads to a successor, and its wording."),
        "queries": (named(TEXT), "Example queries by name. Their prefixes are declared for you."),
    }
    return with_keys(reader.PAGES_KEYS, meanings)


def _site() -> Schema:
    meanings = {
        "title": (TEXT, "The name of the site."),
        "about": (TEXT, "A sentence for the start page."),
        "embed": (TEXT, "The namespace whose triples a page carries as JSON-LD."),
        "void": (TEXT, "Turtle with $(title), $(about), $(triples) and $(classes)."),
        "void_class": (TEXT, "Turtle for each class, with $(class) and $(members)."),
    }
    return with_keys(reader.SITE_KEYS, meanings)


def _kind() -> Schema:
    grouping = {
        "path": (_TEXTS, "The path to the values."),
        "under": (_TEXTS, "The path from a value to the one that it is listed under."),
    }
    fields = named(either(_TEXTS, with_keys(reader.FIELD_KEYS, grouping, ["path"])))
    table = {
        "each": (_TEXTS, "The path to the nodes that make the rows."),
        "columns": (fields, "Each column's heading, and its path from the row's node."),
    }
    section = either(with_keys(reader.TABLE_KEYS, table, reader.TABLE_KEYS), fields)
    meanings = {
        "class": (_TEXTS, "A resource of any of these classes is of this kind."),
        "namespace": (TEXT, "Its IRI must also start with this."),
        "fragment": (_TEXTS, "What must follow the # in its IRI. * stands for any text."),
        "title": (_TEXTS, "Paths to its title, or texts with $(path). The first found counts."),
        "summary": (_TEXTS, "Short texts with $(path) in them, shown with the title."),
        "tell_apart": (_TEXTS, "More such texts, shown where two in a list look the same."),
        "search": (_TEXTS, "Paths to the texts that find it, besides its title."),
        "sections": (named(section), "Headings, each with labelled paths or with a table."),
        "embed": ({"type": "object"}, "More JSON-LD for the page, with $(path) in its values."),
    }
    return with_keys(reader.KIND_KEYS, meanings, ["class"])
