# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  a changed record names who made it, who changed it and who numbered it:
    marc: |
      =LDR  00000cas\a2200000\i\4500
      =003  XX-1
      =005  20200206081200.0
      =008  991231c19909999enkmr\p\\\\\\\0\\\a0eng\d
      =038  \\$aXX-2
      =040  \\$aXX-1$beng$erda$dXX-2$dXX-3
      =042  \\$apcc
    expect: |
      <#Work>
        bf:adminMetadata [
          a bf:AdminMetadata ;
          bf:agent [ a bf:Agent ; bf:code "XX-1" ] ;
          bf:date "1999-12-31"^^xsd:date ;
          bf:status <locvoc:mstatus/n> ] ;
        bf:adminMetadata [
          a bf:AdminMetadata ;
          bf:date "2020-02-06T08:12:00"^^xsd:dateTime ;
          bf:descriptionModifier [ a bf:Agent ; bf:code "XX-3" ] ;
          bf:status <locvoc:mstatus/c> ] ;
        bf:adminMetadata [
          a bf:AdminMetadata ;
          bf:descriptionAuthentication <locvoc:marcauthen/pcc> ;
          bf:descriptionConventions <locvoc:descriptionConventions/isbd>, <locvoc:descriptionConventions/rda> ;
          bf:descriptionLanguage language:eng ;
          bf:descriptionLevel <http://id.loc.gov/ontologies/bibframe-3-0-1/> ;
          bf:identifiedBy [
            a bf:Local ;
            bf:assigner [ a bf:Agent ; bf:code "XX-1" ] ;
            rdf:value "1" ] ;
          bf:note [
            a <locvoc:mnotetype/internal>, bf:Note ;
            rdfs:label "040  $aXX-1$beng$erda$dXX-2$dXX-3" ] ;
          bf:note [ a <locvoc:mnotetype/metaentry>, bf:Note ; rdfs:label "0 - successive" ] ;
          bflc:encodingLevel <locvoc:menclvl/f> ;
          bflc:metadataLicensor [ a bflc:MetadataLicensor ; rdfs:label "XX-2" ] ] .
      <locvoc:mstatus/n> a bf:Status ; rdfs:label "new" .
      <locvoc:menclvl/f> a bflc:EncodingLevel ; rdfs:label "full" .
    problems: []

  the Library of Congress has an IRI, and an agency that changed its own record is its agent:
    marc: |
      =LDR  00000cam\a2200000\i\4500
      =001  2
      =003  DLC
      =040  \\$aDLC$dDLC

      =LDR  00000cam\a2200000\i\4500
      =001  3
      =040  \\$aDLC

      =LDR  00000cam\a2200000\i\4500
      =001  4
      =040  \\$aXX-1
    expect: |
      <catalogue:2#Work>
        bf:adminMetadata [
          a bf:AdminMetadata ;
          bf:agent <locvoc:organizations/dlc> ;
          bf:status <locvoc:mstatus/n> ] ;
        bf:adminMetadata [
          a bf:AdminMetadata ;
          bf:descriptionConventions <locvoc:descriptionConventions/isbd> ;
          bf:descriptionLevel <http://id.loc.gov/ontologies/bibframe-3-0-1/> ;
          bf:identifiedBy [ a bf:Local ; bf:assigner <locvoc:organizations/dlc> ; rdf:value "2" ] ;
          bf:note [ a <locvoc:mnotetype/internal>, bf:Note ; rdfs:label "040  $aDLC$dDLC" ] ;
          bflc:encodingLevel <locvoc:menclvl/f> ] ;
        bf:adminMetadata [
          a bf:AdminMetadata ;
          bf:descriptionModifier <locvoc:organizations/dlc> ;
          bf:status <locvoc:mstatus/c> ] .
      <catalogue:3#Work>
        bf:adminMetadata [
          a bf:AdminMetadata ;
          bf:agent <locvoc:organizations/dlc> ;
          bf:status <locvoc:mstatus/c> ] ;
        bf:adminMetadata [
          a bf:AdminMetadata ;
          bf:agent <locvoc:organizations/dlc> ;
          bf:status <locvoc:mstatus/n> ] ;
        bf:adminMetadata [
          a bf:AdminMetadata ;
          bf:descriptionConventions <locvoc:descriptionConventions/isbd> ;
          bf:descriptionLevel <http://id.loc.gov/ontologies/bibframe-3-0-1/> ;
          bf:identifiedBy [ a bf:Local ; rdf:value "3" ] ;
          bf:note [ a <locvoc:mnotetype/internal>, bf:Note ; rdfs:label "040  $aDLC" ] ;
          bflc:encodingLevel <locvoc:menclvl/f> ] .
      <catalogue:4#Work>
        bf:adminMetadata [
          a bf:AdminMetadata ;
          bf:agent [ a bf:Agent ; bf:code "XX-1" ] ;
          bf:status <locvoc:mstatus/c> ] ;
        bf:adminMetadata [
          a bf:AdminMetadata ;
          bf:agent [ a bf:Agent ; bf:code "XX-1" ] ;
          bf:status <locvoc:mstatus/n> ] ;
        bf:adminMetadata [
          a bf:AdminMetadata ;
          bf:descriptionConventions <locvoc:descriptionConventions/isbd> ;
          bf:descriptionLevel <http://id.loc.gov/ontologies/bibframe-3-0-1/> ;
          bf:identifiedBy [ a bf:Local ; rdf:value "4" ] ;
          bf:note [ a <locvoc:mnotetype/internal>, bf:Note ; rdfs:label "040  $aXX-1" ] ;
          bflc:encodingLevel <locvoc:menclvl/f> ] .
    problems: []
