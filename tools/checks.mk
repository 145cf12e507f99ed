# Tests, benchmarks and style checks.

# Each tests/test_NAME.c is a program. `make test TESTS='blend demos'` runs just those.
TESTS ?= $(sort $(patsubst tests/test_%.c,%,$(wildcard tests/test_*.c)))
TEST_PROGRAMS := $(TESTS:%=$(BUILD)/tests/test_%)
TEST_SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))
TEST_CFLAGS := -Itests -D_POSIX_C_SOURCE=200809L $(shell $(PKG_CONFIG) --cflags cmocka 2>/dev/null)
SANITIZERS := -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all \
              -fno-omit-frame-pointer

# Each bench/bench_NAME.c is a program too; bench/NAME_*.cpp are the peers that it is timed against.
BENCHES ?= $(sort $(patsubst bench/bench_%.c,%,$(wildcard bench/bench_*.c)))
BENCH_PROGRAMS := $(BENCHES:%=$(BUILD)/bench/bench_%)

OWN_CODE := $(sort $(wildcard common/*/*.[ch] demos/*.[ch] demos/*/*.[ch] tests/*.[ch] \
                              tests/*/*.[ch] bench/*.[ch] bench/*.cpp))
# `make lint FILES='demos/fog.c'` checks just those.
FILES ?= $(OWN_CODE)

.PHONY: test test-programs sanitize bench bench-programs format lint
.SECONDARY: $(TEST_PROGRAMS:=.o) $(TEST_SUPPORT) $(BENCH_PROGRAMS:=.o)

test: ## run the tests, on a virtual display of their own
	@sh tools/packages.sh build test
	@$(MAKE) $(SUBMAKE_FLAGS) test-programs
	@RASTERLAB=$(PROGRAM) sh tools/headless.sh sh tests/run.sh $(TEST_PROGRAMS)

sanitize: ## run the tests under AddressSanitizer and UBSan
	@$(MAKE) --no-print-directory test BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g $(SANITIZERS)'

test-programs: $(PROGRAM) $(TEST_PROGRAMS)
	@:

$(BUILD)/tests/%.o $(BUILD)/bench/%.o: PROJECT_FLAGS += $(TEST_CFLAGS)
$(BUILD)/tests/test_%: $(BUILD)/tests/test_%.o $(TEST_SUPPORT) $(LIBRARY)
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

lint: $(CALLS_HEADER) ## check the code with clang-format and clang-tidy
	@clang-format --dry-run --Werror $(FILES)
	@echo "clang-tidy on $(words $(filter %.c,$(FILES))) files"
	@printf '%s\n' $(filter %.c,$(FILES)) | xargs -P $(CORES) -I FILE sh -c \
	    'said=$$(clang-tidy --quiet "$$@" 2>&1) || { echo "$$said"; exit 1; }' sh FILE -- \
	    $(PROJECT_FLAGS) $(TEST_CFLAGS)

-include $(wildcard $(BUILD)/tests/*.d $(BUILD)/tests/*/*.d $(BUILD)/bench/*.d)
