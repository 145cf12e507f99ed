# Builds each starter as C and as C++, with none of the project's headers or definitions.
STARTERS_AS_C := $(STARTERS:demos/%/starter.c=$(BUILD)/starters/c/%$(EXE))
STARTERS_AS_CXX := $(STARTERS:demos/%/starter.c=$(BUILD)/starters/c++/%$(EXE))
BUILD_STARTER = $(filter-out $(SYSTEM_CFLAGS),$(LIBRARY_CFLAGS)) $(CFLAGS) $(LDFLAGS) $< -o $@ \
                $(LIBRARY_LIBS)

.PHONY: starters

starters: $(STARTERS_AS_C) $(STARTERS_AS_CXX) ## build the starters as C and C++, in build/starters

$(STARTERS_AS_C): $(BUILD)/starters/c/%$(EXE): demos/%/starter.c $(BUILD)/lists/flags
	@mkdir -p $(@D)
	@echo "  compile $< as C"
	$(QUIET)$(CC) -std=c99 $(WARNINGS) $(BUILD_STARTER)

$(STARTERS_AS_CXX): $(BUILD)/starters/c++/%$(EXE): demos/%/starter.c $(BUILD)/lists/flags
	@mkdir -p $(@D)
	@echo "  compile $< as C++"
	$(QUIET)$(CXX) -x c++ $(filter-out %-prototypes,$(WARNINGS)) $(BUILD_STARTER)
