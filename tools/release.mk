# Installing, the source archive, and the generated parts of the docs.
PREFIX ?= /usr/local
export PREFIX DESTDIR
ARCHIVE := rasterlab-$(VERSION)
ARCHIVED := Makefile README.md .ci .clang-format .clang-tidy .gitattributes .gitignore bench common demos docs \
            lessons packaging shaders tests tools

.PHONY: install uninstall dist docs

install: $(PROGRAM) ## install under PREFIX (/usr/local), staged in DESTDIR if that is set
	@sh tools/install.sh install $(PROGRAM)

uninstall: ## remove what install put there
	@sh tools/install.sh uninstall

# COPYFILE_DISABLE keeps Apple's tar from adding a ._NAME file of attributes beside each file.
dist: ## write the source archive, rasterlab-VERSION.tar.gz
	@rm -rf $(BUILD)/dist && mkdir -p $(BUILD)/dist/$(ARCHIVE)
	@cp -R $(ARCHIVED) $(BUILD)/dist/$(ARCHIVE)
	COPYFILE_DISABLE=1 tar -czf $(ARCHIVE).tar.gz -C $(BUILD)/dist $(ARCHIVE)
	@rm -rf $(BUILD)/dist

docs: ## regenerate the pictures and the tables of settings in docs/
	@sh tools/packages.sh build run display
	@$(MAKE) $(SUBMAKE_FLAGS) all
	@sh tools/docs.sh tables $(PROGRAM)
	@sh tools/headless.sh sh tools/docs.sh pictures $(PROGRAM)
