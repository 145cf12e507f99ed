# Tests, benchmarks and style checks.

# Each tests/FOLDER/test_NAME.c is a program. `make test TESTS='blend demos'` runs just those.
TEST_SOURCES := $(wildcard tests/test_*.c tests/*/test_*.c)
source_of = $(filter $(addprefix %/test_,$(1:=.c)),$(TEST_SOURCES))
program_of = $(addprefix $(BUILD)/tests/,$(basename $(notdir $(1))))
TESTS ?= $(sort $(patsubst test_%.c,%,$(notdir $(TEST_SOURCES))))
TEST_SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))
ifndef USES_X11
# macOS and MSYS2 leave out the programs that work an X11 window, and those with a line that starts
# "// Needs Linux:".
X11_SUPPORT := desktop starter
LEFT_OUT := $(shell grep -l -e '^// Needs Linux:' $(X11_SUPPORT:%=-e support/%.h) \
                        $(call source_of,$(TESTS)) </dev/null)
TEST_SUPPORT := $(filter-out $(X11_SUPPORT:%=$(BUILD)/tests/support/%.o),$(TEST_SUPPORT))
BENCHES ?= accum fill
endif
TEST_PROGRAMS := $(filter-out $(call program_of,$(LEFT_OUT)),$(TESTS:%=$(BUILD)/tests/test_%))
TEST_CFLAGS := -Itests -D_POSIX_C_SOURCE=200809L $(shell $(PKG_CONFIG) --cflags cmocka 2>/dev/null)
SANITIZERS := -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all \
              -fno-omit-frame-pointer

# Each bench/bench_NAME.c is a program too; bench/NAME_*.cpp are the peers that it is timed against.
BENCHES ?= $(sort $(patsubst bench/bench_%.c,%,$(wildcard bench/bench_*.c)))
BENCH_PROGRAMS := $(BENCHES:%=$(BUILD)/bench/bench_%)

OWN_CODE := $(sort $(wildcard common/*/*.[ch] demos/*.[ch] demos/*/*.[ch] tests/*.[ch] \
                              tests/*/*.[ch] tests/macos/include/*.h tests/macos/include/*/*.h bench/*.[ch] bench/*.cpp))
# `make lint FILES='demos/fog/fog.c'` checks just those.
FILES ?= $(filter-out tests/release/%,$(OWN_CODE))

.PHONY: test test-macos test-programs test-drivers sanitize soak fuzz bench bench-programs format lint
.SECONDARY: $(TEST_SUPPORT) $(BENCH_PROGRAMS:=.o)

test: ## run the tests; on Linux, on a virtual display of their own
	@sh tools/packages.sh build test
	@$(MAKE) $(SUBMAKE_FLAGS) test-programs
	@RASTERLAB=$(PROGRAM) LEFT_OUT='$(LEFT_OUT)' sh tests/run.sh $(TEST_PROGRAMS)

test-macos: ## build and test on a pretend Mac, made of stand-ins for its headers, GLUT and tools
	@sh tools/packages.sh build test macos
	@$(MAKE) $(SUBMAKE_FLAGS) $(PROGRAM) $(BUILD)/tests/test_window
	@CFLAGS='$(CFLAGS)' sh tests/macos/run.sh $(BUILD)

sanitize: ## run the tests under AddressSanitizer and UBSan
	@$(MAKE) --no-print-directory test BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g $(SANITIZERS)'

# The tests that draw, and so could pass on one driver and fail on another.
DRIVER_TESTS ?= demos blend exercise recorder stage composite transparency smooth smoothing_checks msaa \
                sampling accumulate accumulate_effects fog cull fill_demos
test-drivers: ## run the drawing tests on softpipe, zink and drivers with features taken away
	@$(if $(USES_X11),:,echo "These set-ups are Mesa's, so this needs Linux." >&2; exit 2)
	@sh tools/packages.sh build test drivers
	@$(MAKE) $(SUBMAKE_FLAGS) test-programs TESTS='$(DRIVER_TESTS)'
	@RASTERLAB=$(PROGRAM) sh tests/drivers.sh $(DRIVER_TESTS:%=$(BUILD)/tests/test_%)

soak: ## 100,000 random keys, clicks, drags and resizes, under the sanitizers
	@SOAK_EVENTS=100000 TEST_SECONDS=14400 $(MAKE) --no-print-directory sanitize TESTS=soak
	@grep events $(BUILD)/sanitize/tests/test_soak.log

FUZZ_SECONDS ?= 60
fuzz: ## fuzz the parsers with libFuzzer for FUZZ_SECONDS (60)
	@sh tools/packages.sh build fuzz
	@$(MAKE) $(SUBMAKE_FLAGS) $(BUILD)/fuzz/fuzzer BUILD=$(BUILD)/fuzz CC=clang \
	    CFLAGS='-O1 -g -fsanitize=fuzzer-no-link $(SANITIZERS)'
	@sh tests/fuzz/run.sh $(BUILD)/fuzz/fuzzer $(FUZZ_SECONDS)

$(BUILD)/fuzzer: $(BUILD)/tests/fuzz/parsers.o $(LIBRARY)
	$(QUIET)$(LINK) -fsanitize=fuzzer
$(BUILD)/tests/test_fuzz_findings: $(BUILD)/tests/fuzz/parsers.o

# The example in docs/add-a-demo.md is compiled as it stands there.
$(BUILD)/generated/example.c: docs/add-a-demo.md | libraries
	$(QUIET)awk '/^```/ { inside = $$0 == "```c"; next } inside' $< >$@
$(BUILD)/tests/test_example: $(BUILD)/generated/example.o

test-programs: $(PROGRAM) $(TEST_PROGRAMS)
	@:

$(BUILD)/tests/%.o $(BUILD)/bench/%.o: PROJECT_FLAGS += $(TEST_CFLAGS)
$(foreach file,$(TEST_SOURCES),$(eval $(call program_of,$(file)): $(BUILD)/$(file:.c=.o)))
$(call program_of,$(TEST_SOURCES)): $(TEST_SUPPORT) $(LIBRARY)
	$(QUIET)$(LINK) $(shell $(PKG_CONFIG) --libs cmocka)

bench: ## time the fills, the accumulation buffers and the window against their peers
	@sh tools/packages.sh build test bench
	@$(MAKE) $(SUBMAKE_FLAGS) bench-programs
	@for program in $(BENCH_PROGRAMS); do \
	    RASTERLAB=$(PROGRAM) sh tools/headless.sh $$program || exit 1; done

bench-programs: $(PROGRAM) $(BENCH_PROGRAMS)
	@:

$(BUILD)/bench/bench_%: $(BUILD)/bench/bench_%.o $(LIBRARY)
	$(QUIET)$(LINK) $(BENCH_LIBS)
-include $(wildcard bench/*.mk)

format: ## rewrite the code in the project's style
	@clang-format -i $(FILES)

lint: $(CALLS_HEADER) ## check the includes, and the code with clang-format and clang-tidy
	@sh tools/layers.sh
	@clang-format --dry-run --Werror $(FILES)
	@echo "clang-tidy on $(words $(filter %.c,$(FILES))) files"
	@printf '%s\n' $(filter %.c,$(FILES)) | xargs -P $(CORES) -I FILE sh -c \
	    'said=$$(clang-tidy --quiet "$$@" 2>&1) || { echo "$$said"; exit 1; }' sh FILE -- \
	    $(PROJECT_FLAGS) $(TEST_CFLAGS)

-include $(wildcard $(BUILD)/tests/*.d $(BUILD)/tests/*/*.d $(BUILD)/bench/*.d)
