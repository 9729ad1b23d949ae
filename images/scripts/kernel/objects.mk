# Prints what the Kbuild file of the folder $(obj) builds in, and then what it builds as modules.
include /build/symbols.mk
srctree := .
src := $(obj)
include $(firstword $(wildcard $(obj)/Kbuild) $(obj)/Makefile)

# An object may be linked from several.
parts-of = $(foreach object,$1,$(or $(strip $(foreach list,$2,$($(object:.o=-$(list))))),$(object)))
$(info y $(call parts-of,$(obj-y) $(lib-y),objs y))
$(info m $(call parts-of,$(obj-m),objs y m))
list-objects: ; @:
