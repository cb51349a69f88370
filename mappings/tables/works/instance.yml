# yaml-language-server: $schema=../../schemas/table.json
about: One row for each instance, that is, each current record.
for: record_stem
rows: record
columns:
  title:
    about: The title, with its subtitle and the number and name of its part.
    from:
      - {from: 245$abknp, unless: {245$a: "<>"}}
      - {from: 880$abknp, where: {$6: 245*}}
      - 130$anp
      - 240$anp
      - 222$a
      - 246$anp
    punctuation: isbd
    steps: [clean_title, trim_name: abbreviations]
  is_book:
    about: yes for a monograph that is text.
    text: "yes"
    where: {LDR/06: [a, t], LDR/07: m}
  is_electronic:
    about: yes for anything in electronic form.
    text: "yes"
    where:
      - {LDR/06: m}
      - {LDR/06: [a, c, d, i, j, p, t], 008/23: [o, q, s]}
      - {LDR/06: [e, f, g, k, o, r], 008/29: [o, q, s]}
      - {338$b: c*, 300$c: absent}
      - {007/00: c, "338": absent, 300$c: absent}
      - {300$a: ["1 online*", "online-ress*", "1 verkkoaineisto*"]}
  is_ebook:
    about: yes for a book in electronic form.
    from: is_electronic
    where: {is_book: present}
  year:
    about: The year in the statement of publication, or else the first date in the 008.
    from:
      - instance_publication.year
      - {from: 008/07-10, unless: {008/06: b}, steps: [match: '^(?:1\d|20)\d\d$']}
  pages:
    about: The number of pages in the longest sequence.
    from: 300$a
    steps:
      - before: " + "
      # The numbers before a word for pages, unless they count plates or preliminary leaves, or are a range such as 332-344.
      - match: '(?i)(?<![\d-])((?:\[?\d++\]?,? ?|(?:(?:unnumbered )?pages?|[ivxl]+), ){1,12})(?:unnumbered )?(?:pages?|pp?|s|sivua?|sidor|sid|seiten?|páginas|pagine)\b(?! of plates|\. ?l\b)'
      - largest_number
