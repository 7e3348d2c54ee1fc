# yaml-language-server: $schema=server.schema.json
port: 8000
storage:
  type: disk
