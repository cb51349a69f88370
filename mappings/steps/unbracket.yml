# yaml-language-server: $schema=../schemas/steps.json
about: Removes round brackets that enclose the whole value, or that open or close in another subfield.
steps: [replace: ['^\(([^()]*)\)?$|^([^()]*)\)$', '\1\2']]
