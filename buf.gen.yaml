version: v2
plugins:
  - local: node_modules/.bin/protoc-gen-ts_proto
    out: src/protocol
    opt:
      - outputServices=grpc-js
      - oneof=unions-value
      - stringEnums=true
      - esModuleInterop=true
      - emitDefaultValues=json-methods
      - exportCommonSymbols=false
      - annotateFilesWithVersion=false
