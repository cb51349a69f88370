# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  the codes of a map's 007 and 008, and of an 006 and a second 007 for its disc:
    marc: |
      =LDR  00000nem\a2200000\i\4500
      =006  jsyn\\\\\\\\\\\\\\
      =007  aj\canzn
      =007  sd\fsngnnmmned
      =008  200101s2019\\\\enkag\\bd\a\\f\\1\\\eng\d
    expect: |
      <#Work>
        bf:cartographicAttributes [ a bf:Cartographic ; bf:projection <locvoc:mprojection/bd> ] ;
        bf:cartographicAttributes [ a bf:Cartographic ; bf:relief <locvoc:mrelief/cont> ] ;
        bf:cartographicAttributes [ a bf:Cartographic ; bf:relief <locvoc:mrelief/spot> ] ;
        bf:content content:cri ;
        bf:genreForm <locauth:genreForms/gf2014027121> ;
        bf:supplementaryContent <locvoc:msupplcont/index> ;
        bflc:governmentPubType <locvoc:mgovtpubtype/f> .
      <#Instance>
        bf:baseMaterial <locvoc:mmaterial/mtl>, <locvoc:mmaterial/pap>, <locvoc:mmaterial/pla> ;
        bf:colorContent <locvoc:mcolor/mul> ;
        bf:dimensions "4 3/4 in." ;
        bf:genreForm <locauth:genreForms/gf2011026387> ;
        bf:media media:n, media:s ;
        bf:soundCharacteristic <locvoc:mcapturestorage/dist>, <locvoc:mplayback/ste>, <locvoc:mplayspeed/f>, <locvoc:mrectype/digital> .
      <locvoc:mrelief/spot> a bf:Relief ; rdfs:label "spot heights" .
    problems: []
