# yaml-language-server: $schema=../schemas/steps.json
about: Gives "OCoLC" of "(OCoLC)123".
steps: [match: '^\(([^)]+)\)']
