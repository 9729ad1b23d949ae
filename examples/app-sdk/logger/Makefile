CFLAGS += $(shell pkg-config --cflags zlib)
LDLIBS += $(shell pkg-config --libs zlib)

logger: logger.c
