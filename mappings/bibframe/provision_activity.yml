# yaml-language-server: $schema=../schemas/yarrrml.json
mappings:
  provided:
    sources: &activities [[bibframe_provision.csv~csv], [bibframe_dates.csv~csv]]
    s: catalogue:$(id)#Instance
    po:
      - [bf:provisionActivity, $(id) $(name)~blanknode]

  activity:
    sources: *activities
    s: $(id) $(name)~blanknode
    po:
      - [a, [bf:ProvisionActivity, bf:$(kind)]]
      - [bf:status, locvoc:mstatus/$(status)~iri]

  stated_activity:
    sources: [[bibframe_provision.csv~csv]]
    s: $(id) $(name)~blanknode
    po:
      - [bflc:simplePlace, $(place), $(language)~lang]
      - [bflc:simpleAgent, $(agent), $(language)~lang]
      - [bflc:simpleDate, $(date), $(language)~lang]

  provision_statement:
    sources: [[bibframe_provision.csv~csv]]
    s: catalogue:$(id)#Instance
    po:
      - [bf:$(statement_property), $(statement), $(language)~lang]

  coded_activity:
    sources: [[bibframe_dates.csv~csv]]
    s: $(id) $(name)~blanknode
    po:
      - [bf:date, $(date), loctype:edtf]
      - [bf:place, country:$(country)~iri]
      - [bf:note, $(node) remark $(remark)~blanknode]

  second_date:
    sources: [[bibframe_dates.csv~csv]]
    s: catalogue:$(id)#Instance
    po:
      - [bf:copyrightDate, $(copyright), loctype:edtf]
      - [bf:provisionActivity, $(node) $(produced)~blanknode]

  earlier_production:
    sources: [[bibframe_dates.csv~csv]]
    s: $(node) $(produced)~blanknode
    po:
      - [a, [bf:ProvisionActivity, bf:Production]]
      - [bf:date, $(produced), loctype:edtf]
