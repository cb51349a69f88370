# yaml-language-server: $schema=../schemas/steps.json
about: Makes the bare name of a distributor, as Reed Sales from "Reed Sales [distributor]".
steps:
  - replace: ['(?i)^[\s\[]*(?:for sale by|available from|distributed by|sold by)\]?\s+(?:the\s+)?', ""]
  - replace: ['(?i)(?:\s*[,(\[]\s*|\s+(?=\w+\]))(?:distr|distributors?|distributeur|distributör|diffusion|Vertrieb|jakaja)\W*$', ""]
  - drop_and_others
  - clean_name
