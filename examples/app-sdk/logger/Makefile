# The SDK sets CC and PKG_CONFIG.
PKG_CONFIG ?= pkg-config
CFLAGS += $(shell $(PKG_CONFIG) --cflags zlib)
LDLIBS += $(shell $(PKG_CONFIG) --libs zlib)

logger: logger.c
