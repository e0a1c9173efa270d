version: v2
managed:
  enabled: true
  override:
    - file_option: go_package
      value: equibid/equibidv1
plugins:
  - local: build/bin/protoc-gen-go
    out: clients/go
    opt: module=equibid
  - local: build/bin/protoc-gen-go-grpc
    out: clients/go
    opt: module=equibid
