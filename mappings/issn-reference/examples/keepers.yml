# yaml-language-server: $schema=../../schemas/examples.json
examples:
  a keeper has a code and a name:
    codes:
      keepers:
        - {code: example, name: Example Archive, same_as: "https://example.org/id/archive"}
    expect: |
      keeper:example a schema:ArchiveOrganization ; schema:identifier "example" ;
        schema:name "Example Archive" ; schema:sameAs <https://example.org/id/archive> .
