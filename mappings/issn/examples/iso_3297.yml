# yaml-language-server: $schema=../../schemas/examples.json
# The rules of ISO 3297 that no single record can break.
examples:
  two ISSNs may not share a key title, whatever its capitals:
    marc: |
      =022  \\$a9990-0017
      =222  \0$aTides

      =022  \\$a9990-0025
      =222  \0$aTIDES
    problems: [key title not unique]

  two records may not give one ISSN different ISSN-Ls:
    marc: |
      =022  \\$a9990-0017$l9990-0017

      =022  \\$a9990-0017$l9990-0025
    problems: [ISSN on several records, conflicting ISSN-Ls]

  an ISSN that serves as an ISSN-L may not have another:
    marc: |
      =022  \\$a9990-0017$l9990-0025

      =022  \\$a9990-0025$l9990-0033
    problems: [conflicting ISSN-Ls]

  medium versions must share their ISSN-L:
    marc: |
      =022  \\$a9990-0017$l9990-0017
      =776  08$x9990-0025

      =022  \\$a9990-0025$l9990-0025
    problems: [medium versions differ in ISSN-L]

  two serials may not each continue the other:
    marc: |
      =022  \\$a9990-0017
      =780  00$x9990-0025

      =022  \\$a9990-0025
      =780  00$x9990-0017
    problems: [one-way history link]

  a merger told by all, and links to serials that are not in the input, are sound:
    marc: |
      =022  \\$a9990-0017$l9990-0017
      =222  \0$aTides$b(Print)
      =776  08$x9990-0025
      =780  00$x9990-0092
      =785  07$x9990-0025
      =785  07$x9990-0033

      =022  \\$a9990-0025
      =222  \0$aTides$b(Online)
      =785  07$x9990-0017
      =785  07$x9990-0033

      =022  \\$a9990-0033
      =780  04$x9990-0017
      =780  04$x9990-0025
    problems: []
