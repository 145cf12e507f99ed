# The Windows download, cross-built on Debian and tested under Wine. See docs/windows.md.
WINDOWS_CACHE ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/rasterlab/windows
WINDOWS_HOST := x86_64-w64-mingw32
WINDOWS_BUILD := $(BUILD)/windows
WINDOWS_ZIP := rasterlab-$(VERSION)-windows.zip
WINDOWS_CODE := $(wildcard common/*/*_windows.c tests/windows/tools/*.c tools/windows/intl/*.c)

# Variables for a make that compiles for Windows, once windows-libraries has listed the libraries.
FOR_WINDOWS = SYSTEM=MINGW64 BUILD=$(WINDOWS_BUILD) BUILD_PACKAGES=windows \
    CC=$(WINDOWS_HOST)-gcc-win32 AR=$(WINDOWS_HOST)-ar WINDRES=$(WINDOWS_HOST)-windres \
    PKG_CONFIG='sh tools/windows/pkg-config.sh $(WINDOWS_BUILD)/libraries.txt' LDFLAGS=-static

.PHONY: windows windows-libraries windows-program windows-starters windows-exports test-windows lint-windows

windows: windows-program ## cross-build rasterlab-VERSION-windows.zip, on Debian
	@tar -czf $(WINDOWS_BUILD)/rasterlab-$(VERSION).tar.gz --owner=0 --group=0 \
	    --transform 's|^|rasterlab-$(VERSION)/|' $(ARCHIVED)
	@sh tools/windows/package.sh '$(WINDOWS_CACHE)' $(WINDOWS_BUILD) $(VERSION) $(WINDOWS_ZIP)

windows-libraries:
	@grep -qsx VERSION_CODENAME=bookworm /etc/os-release || { echo "The Windows download is built" \
	    "from Debian 12's libraries, so this needs Debian 12. See docs/windows.md." >&2; exit 1; }
	@sh tools/packages.sh windows
	@mkdir -p $(WINDOWS_BUILD)
	@sh tools/windows/libraries.sh '$(WINDOWS_CACHE)' $(WINDOWS_BUILD)/libraries.txt

windows-program: windows-libraries
	@$(MAKE) $(SUBMAKE_FLAGS) $(FOR_WINDOWS) all

windows-starters: windows-libraries
	@$(MAKE) $(SUBMAKE_FLAGS) $(FOR_WINDOWS) CXX=$(WINDOWS_HOST)-g++-win32 starters

# The icon and the manifest. MSYS2 builds these too.
$(BUILD)/generated/rasterlab.ico: packaging/rasterlab.svg tools/windows/icon.awk | libraries
	$(QUIET)LC_ALL=C awk -f tools/windows/icon.awk $< >$@

$(BUILD)/generated/resources.o: packaging/windows/rasterlab.rc packaging/windows/rasterlab.manifest \
                                $(BUILD)/generated/rasterlab.ico
	$(QUIET)$(WINDRES) -I $(<D) -I $(@D) $< -O coff -o $@

# The tests are a Linux program that works the unzipped download. MATCHING='*box*' runs just those.
WINDOWS_TESTS := $(BUILD)/tests/test_under_wine

test-windows: windows windows-starters windows-exports ## test the Windows download under Wine
	@sh tools/packages.sh build test wine
	@$(MAKE) $(SUBMAKE_FLAGS) $(PROGRAM) $(WINDOWS_TESTS) $(WINDOWS_BUILD)/desktop.exe
	@RASTERLAB=$(PROGRAM) sh tests/windows/run.sh $(WINDOWS_ZIP) $(WINDOWS_BUILD)/desktop.exe \
	    $(WINDOWS_TESTS)

# Between them, these use every part of an exported program.
WINDOWS_EXPORTS ?= exercise 'blend view=images' 'transparency method=peeling' msaa 'dof pass=3' cull \
                   sampling scanline flood

windows-exports: windows-libraries
	@sh tools/packages.sh build display
	@$(MAKE) $(SUBMAKE_FLAGS) $(PROGRAM)
	@RASTERLAB=$(PROGRAM) sh tools/headless.sh sh tests/windows/exports.sh \
	    $(WINDOWS_BUILD)/libraries.txt $(WINDOWS_EXPORTS)

$(WINDOWS_TESTS): $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/windows/*.c)) $(TEST_SUPPORT) $(LIBRARY)
	$(QUIET)$(LINK) $(shell $(PKG_CONFIG) --libs cmocka)

$(WINDOWS_BUILD)/desktop.exe: tests/windows/tools/desktop.c
	$(QUIET)$(WINDOWS_HOST)-gcc-win32 -std=c11 $(WARNINGS) $(CFLAGS) -municode $< -o $@

lint-windows: windows-libraries ## check the code that only Windows compiles
	@$(MAKE) --no-print-directory $(FOR_WINDOWS) lint FILES='$(WINDOWS_CODE)' \
	    CPPFLAGS=--target=$(WINDOWS_HOST) TEST_CFLAGS=
