# yaml-language-server: $schema=schemas/pages.json
# What "marc2tab serve" shows of any graph. Each profile adds to it in its own pages.yml.

# Those that prefixes.yml lacks are taken from here.
prefixes:
  dc: http://purl.org/dc/elements/1.1/
  dct: http://purl.org/dc/terms/
  foaf: http://xmlns.com/foaf/0.1/
  formats: http://www.w3.org/ns/formats/
  rdf: http://www.w3.org/1999/02/22-rdf-syntax-ns#
  rdfs: http://www.w3.org/2000/01/rdf-schema#
  schema: http://schema.org/
  skos: http://www.w3.org/2004/02/skos/core#
  void: http://rdfs.org/ns/void#

site:
  title: Linked catalogue
  about: The library's records as linked data, to read, query and download.
  # A page carries its triples in this vocabulary as JSON-LD, for search engines.
  embed: "schema:"
  # The description at /void. Add your licence (dct:license) and publisher (dct:publisher).
  void: |
    <> a void:DatasetDescription ;
      foaf:primaryTopic <#dataset> .
    <#dataset> a void:Dataset ;
      dct:title $(title) ;
      dct:description $(about) ;
      foaf:homepage </> ;
      void:sparqlEndpoint </sparql> ;
      void:dataDump </dump.nt.gz> ;
      void:uriLookupEndpoint </describe?iri=> ;
      void:feature formats:N-Triples, formats:Turtle, formats:JSON-LD, formats:RDF_XML ;
      void:triples $(triples) ;
      void:classes $(classes) .
  # This is repeated for each class in the graph.
  void_class: |
    <#dataset> void:classPartition [ void:class $(class) ; void:entities $(members) ] .

# The first of these that a node has is its name.
labels:
  - skos:prefLabel
  - rdfs:label
  - schema:name
  - dct:title
  - dc:title
  - foaf:name
  - rdf:value

queries:
  Classes, and how many members each has: |
    SELECT ?class (COUNT(*) AS ?members) WHERE {
      ?member a ?class
    }
    GROUP BY ?class
    ORDER BY DESC(?members)
  Any hundred triples: |
    SELECT ?subject ?predicate ?object WHERE {
      ?subject ?predicate ?object
    }
    LIMIT 100
