# yaml-language-server: $schema=../../schemas/table.json
about: One row for each row of codes/issn_centre_contacts.csv whose centre is known.
rows: codes/issn_centre_contacts
where: {issn_centre: present, same: code}
columns:
  code:
    about: The centre's code, as in records.
    from: centre
    steps: [centre_code]
  main:
    about: yes for the centre's main contact point.
    from: main
    steps: [lowercase]
