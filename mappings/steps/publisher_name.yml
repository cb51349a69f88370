# yaml-language-server: $schema=../schemas/steps.json
about: Makes the bare name of a publisher in an imprint. A distributor gives none.
steps:
  # Reed Press; for sale by the Stationery Office
  - replace: ['(?i)(?:^|[;:,\[])[\s\[]*(?:for sale by|available from|distributed by|sold by)\b.*', ""]
  # Reed Sales, distr.
  - replace: ['(?i)^.*[,(\[]\s*(?:distr|distributors?|distributeur|distributör|diffusion|Vertrieb|jakaja)\W*$', ""]
  # Ried [in Komm.]
  - replace: ['\[in Komm(?:\.|ission)\]', ""]
  - drop_and_others
  - clean_name
