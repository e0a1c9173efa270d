.PHONY: proto-descriptors

# What the daemon's reflection service serves.
proto-descriptors: $(INSTALLED)
	$(BIN)/buf build --as-file-descriptor-set --exclude-source-info --output proto/descriptors.binpb
