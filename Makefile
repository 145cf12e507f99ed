# `make help` lists the targets.
VERSION := 0.1.0
BUILD ?= build
CFLAGS ?= -O2 -g

include tools/system.mk
PROGRAM := $(BUILD)/rasterlab$(EXE)

# A demo is NAME.c with its tour, NAME.lesson, in demos/NAME/ or straight in demos/.
# Any that are not in this order follow it.
COURSE := blend exercise composite transparency smooth msaa sampling accum motion dof shadows \
          fog cull scanline flood
TOURS := $(wildcard demos/*.lesson demos/*/*.lesson)
FOUND := $(sort $(basename $(notdir $(TOURS))))
DEMOS := $(filter $(FOUND),$(COURSE)) $(filter-out $(COURSE),$(FOUND))

STARTERS := $(wildcard demos/*/starter.c)
SOURCES := $(filter-out $(STARTERS),$(sort $(wildcard common/*/*.c demos/*.c demos/*/*.c)))
# What the program reads, shows or exports as text.
EMBEDDED := $(sort $(TOURS) $(STARTERS) $(wildcard lessons/*.lesson shaders/* common/export/helpers/* \
                $(addprefix demos/*/*.,vert frag txt) demos/sampling/mixing.[ch] \
                $(addsuffix /*.[ch],common/basics common/raster common/fill)))
GENERATED := $(addprefix $(BUILD)/generated/,recorded_calls hooks embedded_files catalog)
CALLS_HEADER := $(BUILD)/generated/recorded_calls.h
LIBRARY := $(BUILD)/librasterlab.a
MAIN := $(BUILD)/common/commands/main.o
OBJECTS := $(filter-out $(MAIN),$(SOURCES:%.c=$(BUILD)/%.o)) $(GENERATED:=.o)

# Tables leave out the fields that they do not need, which -Wextra would flag.
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 \
            -Wcast-qual -Wwrite-strings -Wvla -Wno-missing-field-initializers
# Fused multiply-adds would round differently from one machine to the next.
PROJECT_FLAGS = -std=c11 -ffp-contract=off -Icommon -Idemos -I$(BUILD) $(WARNINGS) \
                -DRASTERLAB_VERSION='"$(VERSION)"' $(LIBRARY_CFLAGS) $(CPPFLAGS)
COMPILE = $(CC) $(PROJECT_FLAGS) $(CFLAGS) -MMD -MP -c $< -o $@
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter-out %.a,$^) $(filter %.a,$^) $(LIBRARY_LIBS)
# Makes the programs in parallel, unless the user has said how.
SUBMAKE_FLAGS = --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(CORES))

ifndef VERBOSE
QUIET := @
endif

.PHONY: all help run clean libraries FORCE
.DELETE_ON_ERROR:
.SUFFIXES:

all: $(PROGRAM) ## build build/rasterlab; installs nothing

$(PROGRAM): $(MAIN) $(RESOURCES) $(LIBRARY)
	@echo "  link    $@"
	$(QUIET)$(LINK)

$(LIBRARY): $(OBJECTS) $(BUILD)/lists/objects
	$(QUIET)rm -f $@ && $(AR) qcs $@ $(OBJECTS)

$(BUILD)/%.o: %.c $(BUILD)/lists/flags | $(CALLS_HEADER)
	@mkdir -p $(@D)
	@echo "  compile $<"
	$(QUIET)$(COMPILE)

$(BUILD)/generated/%.o: $(BUILD)/generated/%.c $(BUILD)/lists/flags | $(CALLS_HEADER)
	$(QUIET)$(COMPILE)

$(CALLS_HEADER): common/gl/calls.txt tools/calls.awk | libraries $(BUILD)/generated/own_hooks.h
	$(QUIET)awk -v part=header -f tools/calls.awk $< >$@

$(BUILD)/generated/recorded_calls.c: common/gl/calls.txt tools/calls.awk | libraries
	$(QUIET)awk -v part=source -f tools/calls.awk $< >$@

# The hooks for a user's own program come from the header of the GLEW that is installed.
GLEW_HEADER = "$$(echo | $(CC) $(LIBRARY_CFLAGS) $(CPPFLAGS) -include GL/glew.h -E - | \
                  sed -n 's|^. [0-9]* "\(.*GL/glew\.h\)".*|\1|p' | sed -n 1p)"
$(BUILD)/generated/own_hooks.h: common/capture/calls.txt tools/hooks.awk | libraries
	$(QUIET)awk -v part=header -f tools/hooks.awk $< $(GLEW_HEADER) >$@

$(BUILD)/generated/hooks.c: common/capture/calls.txt tools/hooks.awk | libraries
	$(QUIET)awk -v part=source -f tools/hooks.awk $< $(GLEW_HEADER) >$@

$(BUILD)/generated/embedded_files.c: $(EMBEDDED) $(BUILD)/lists/embedded tools/embed.sh
	$(QUIET)sh tools/embed.sh $(EMBEDDED) >$@

$(BUILD)/generated/catalog.c: $(BUILD)/lists/demos tools/catalog.sh
	$(QUIET)sh tools/catalog.sh $(DEMOS) >$@

# Each of these files changes only when its list does, so adding or removing a file rebuilds.
LIST_objects = $(OBJECTS)
LIST_embedded = $(EMBEDDED)
LIST_demos = $(DEMOS)
LIST_flags = $(CC) $(CPPFLAGS) $(CFLAGS) $(VERSION) $(LIBRARY_CFLAGS) $(LIBRARY_LIBS)
$(addprefix $(BUILD)/lists/,objects embedded demos flags): $(BUILD)/lists/%: FORCE | libraries
	@echo '$(LIST_$*)' | cmp -s - $@ || echo '$(LIST_$*)' >$@

libraries:
	@NO_INSTALL=1 sh tools/packages.sh $(BUILD_PACKAGES)
	@mkdir -p $(BUILD)/generated $(BUILD)/lists

run: ## open the gallery of demos
	@sh tools/packages.sh build run
	@$(MAKE) $(SUBMAKE_FLAGS) all
	@sh tools/run.sh $(PROGRAM) $(ARGS)

run-%: FORCE ## open one demo, as in: make run-blend ARGS='preset=add'
	@$(if $(filter $*,$(DEMOS)),:,echo "There is no demo '$*'. Choose from: $(strip $(DEMOS))" >&2; exit 2)
	@sh tools/packages.sh build run
	@$(MAKE) $(SUBMAKE_FLAGS) all
	@sh tools/run.sh $(PROGRAM) $* $(ARGS)

include tools/checks.mk
include tools/starters.mk
include tools/release.mk
include tools/windows.mk

clean: ## remove build/
	rm -rf $(BUILD)

help: ## show this list
	@sed -n 's/^\([a-z%-]*\):.*## /\1|/p' Makefile tools/*.mk | sed 's/%/<demo>/' | \
	    awk -F '|' '{ printf "  make %-15s %s\n", $$1, $$2 }'
	@echo "Demos: $(strip $(DEMOS))"
	@echo "The run and test targets offer to install missing packages; NO_INSTALL=1 forbids it."

-include $(OBJECTS:.o=.d) $(MAIN:.o=.d)
