# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  names contribute in their roles, and the main entry of a book is its author:
    marc: |
      =100  1\$aAho, Ann,$d1950-$0http://id.loc.gov/authorities/names/n00000001
      =700  1\$aBerg, Bo,$eformer owner.$5XX-1
      =710  2\$aTide Society.$bMap Section.$4ctg$4https://example.net/role/surveyor$2naf
      =720  1\$aCarr, C.
    expect: |
      <#Work>
        bf:contribution [
          a bf:Contribution ;
          bf:agent [
            a bf:Agent, bf:Organization ;
            bf:source <locvoc:nameTitleSchemes/naf> ;
            bflc:marcKey "7102 $aTide Society.$bMap Section.$4ctg$4https://example.net/role/surveyor$2naf" ;
            rdfs:label "Tide Society. Map Section" ] ;
          bf:role <https://example.net/role/surveyor>, bfrel:ctg ] ;
        bf:contribution [
          a bf:Contribution ;
          bf:agent [
            a bf:Agent, bf:Person ;
            bflc:marcKey "7001 $aBerg, Bo,$eformer owner.$5XX-1" ;
            rdfs:label "Berg, Bo" ] ;
          bf:role [ a bf:Role ; rdfs:label "former owner" ] ;
          bflc:applicableInstitution <locvoc:organizations/xx1> ] ;
        bf:contribution [
          a bf:Contribution ;
          bf:agent [ a bf:Agent, bf:Person, bflc:Uncontrolled ; rdfs:label "Carr, C." ] ;
          bf:role bfrel:ctb ] ;
        bf:contribution [
          a bf:Contribution, bf:PrimaryContribution ;
          bf:agent locagent:n00000001 ;
          bf:role bfrel:aut ] .
      locagent:n00000001
        a bf:Agent, bf:Person ;
        bflc:marcKey "1001 $aAho, Ann,$d1950-$0http://id.loc.gov/authorities/names/n00000001" ;
        madsrdf:isIdentifiedByAuthority <locauth:names/n00000001> ;
        rdfs:label "Aho, Ann, 1950-" .
      bfrel:aut a bf:Role .
    problems: []
