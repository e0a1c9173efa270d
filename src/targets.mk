.PHONY: proto-descriptors

DESCRIBE := $(BIN)/buf build --as-file-descriptor-set --exclude-source-info --output -

# What the daemon's reflection service serves. Two descriptor sets, end to end, are one.
proto-descriptors: $(INSTALLED)
	($(DESCRIBE) && cd node_modules/grpc-health-check/proto && $(CURDIR)/$(DESCRIBE)) > proto/descriptors.binpb
