# yaml-language-server: $schema=../../schemas/table.json
about: One row for each 008, with the dates and the country that it codes.
for: bibframe_record
rows: "008"
columns:
  first:
    about: Date 1.
    from: 008/07-10
  second:
    about: Date 2.
    from: 008/11-14
  date:
    about: The date or dates of the main activity.
    from:
      - {template: $(first)/9999, where: {008/06: c}}
      - {template: $(first)/$(second), where: {008/06: [d, i, k, m, n, u]}}
      - {template: $(first)~/$(second)~, where: {008/06: q}, unless: {second: "9999"}}
      - {template: $(first)$(second), where: {008/06: e}}
      - {from: first, unless: {008/06: b}}
    steps: [edtf]
  produced:
    about: When a recording or film that came out later was made.
    from: second
    where: {008/06: p}
    steps: [edtf]
  original:
    about: The date of the original of a reprint.
    from: second
    where: {008/06: r}
    steps: [edtf]
  copyright:
    about: The copyright date.
    from: second
    where: {008/06: t}
    steps: [edtf]
  country:
    about: The code of the country or state.
    from: 008/15-17
    lookup: countries.code
  status:
    about: current or ceased, for a serial.
    from:
      - {text: current, where: {008/06: c}}
      - {text: ceased, where: {008/06: d}}
  remark:
    about: What the dates of a collection mean.
    from:
      - {text: inclusive collection dates, where: {008/06: i}}
      - {text: bulk collection dates, where: {008/06: k}}
  kind:
    about: The main activity.
    from:
      - {text: Production, where: {008/06: [i, k]}}
      - {text: Distribution, where: {008/06: p}}
      - {text: Publication, where: [{date: present}, {country: present}]}
  name:
    about: What names its node. It is that of the last 26X of its kind, if there is one.
    from:
      - {from: bibframe_provision.name, take: last, same: kind, unless: {bibframe_provision.field: "880"}}
      - {text: coded activity, where: {kind: present}}
