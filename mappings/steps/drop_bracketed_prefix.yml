# yaml-language-server: $schema=../schemas/steps.json
about: Gives "123" of "(OCoLC)123".
steps: [replace: ['^\([^)]*\)', ""]]
