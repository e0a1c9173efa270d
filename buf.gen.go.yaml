version: v2
plugins:
  - local: build/bin/protoc-gen-go
    out: clients/go
    opt: module=equibid
  - local: build/bin/protoc-gen-go-grpc
    out: clients/go
    opt: module=equibid
