# yaml-language-server: $schema=../schemas/steps.json
about: Removes the + that stands before accompanying material.
steps: [replace: [' ?\+$', ""]]
