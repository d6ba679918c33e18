# The C example and the C tests.

export TEXTEL_C_WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wcast-qual -Wundef -Werror
export TEXTEL_C_SUITE := $(filter-out %/memory.c %/overread.c,$(wildcard tests/c/*.c))
C_COMPILE := $(CC) -std=c11 -O2 -g $(TEXTEL_C_WARNINGS) -Wstrict-prototypes -Wmissing-prototypes -Iinclude
C_SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
C_HEADERS := include/textel.h $(wildcard tests/c/*.h)
C_FILES = $(wildcard examples/c/*.c tests/c/*.[ch] tests/consumers/*.c tests/cross/*.c)
C_HOST := target/built/host
C_SYSTEM_LIBRARIES := $$(<$(C_HOST)/system-libraries)
C_PROGRAMS := tests $(if $(filter Linux,$(shell uname)),memory tests-sanitized overread)
CLANG_TOOLS_VERSION := 22.1.0
LIBRARY_SOURCES := Cargo.toml Cargo.lock $(shell find src -type f)
C_RELEASE := -Ltarget/release -ltextel -Wl,-rpath,"$$PWD/target/release"

.PHONY: build-demo-c demo-c test-c test-thorough-c test-c-library lint-c format-c size

build-demo-c: target/c/demo

demo-c: target/c/demo
	@echo "== C"
	@$(DEMO_INPUT) | $<

test-c: target/c/demo target/c/tests-quick ## Run the C tests and the manual's C samples, and check the baseline
	@$(NEED) c++ g++
	@$(NEED) python3 python3
	@tests/c/run.sh
	@tests/abi/run.sh

test-thorough-c: test-c-library test-c-packaging

test-c-library: $(addprefix target/c/,$(C_PROGRAMS))
	@[[ $$(uname) != Linux ]] || $(NEED) valgrind valgrind
	@tests/c/thorough.sh

size: ## Check the size of the stripped library as it is shipped, with the dictionaries and without
	@$(NEED) cc gcc libc6-dev
	@CARGO="$(CARGO)" scripts/size.sh

# Runs a pinned clang-format or clang-tidy, because other versions judge differently. The second package has the
# compiler's own headers.
clang_tool = "$$(scripts/need_conda.sh clang-{tools,22}=$(CLANG_TOOLS_VERSION))/bin/clang-$1"

lint-c:
	$(call clang_tool,format) --dry-run --Werror $(C_FILES) tests/consumers/*.cpp
	$(call clang_tool,tidy) --quiet $(filter-out %.h %/bcryptprimitives.c,$(C_FILES)) -- \
	    -std=c11 $(TEXTEL_C_WARNINGS) -Iinclude

format-c:
	$(call clang_tool,format) -i $(C_FILES) tests/consumers/*.cpp

target/c:
	@mkdir -p $@

target/c/demo: examples/c/demo.c include/textel.h | build target/c
	@$(STEP) "Compiling the C example" $(C_COMPILE) $< $(C_RELEASE) -o $@

target/c/tests-quick: $(TEXTEL_C_SUITE) $(C_HEADERS) | build target/c
	@$(STEP) "Compiling the C tests" $(C_COMPILE) -pthread $(TEXTEL_C_SUITE) $(C_RELEASE) -o $@

target/c/tests: $(TEXTEL_C_SUITE) $(C_HEADERS) $(C_HOST)/libtextel.a | target/c
	@DESTDIR=target/c PREFIX=/prefix LIBDIR=lib scripts/dist/install.sh host
	$(C_COMPILE) -pthread $(TEXTEL_C_SUITE) -Ltarget/c/prefix/lib -ltextel -Wl,-rpath,"$$PWD/target/c/prefix/lib" -o $@

target/c/memory: tests/c/memory.c tests/c/calls.c tests/c/check.c $(C_HOST)/libtextel.a $(C_HEADERS) | target/c
	$(C_COMPILE) $(filter-out %.h,$^) $(C_SYSTEM_LIBRARIES) -o $@ \
	    -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=posix_memalign,--wrap=free

# The library itself is instrumented too, or the sanitizer would see only the tests' own reads and writes.
target/c/libtextel-sanitized.a: $(LIBRARY_SOURCES) | target/c
	host=$$(rustc -vV | sed -n 's/^host: //p'); \
	RUSTC_WORKSPACE_WRAPPER="$$PWD/tests/c/unstable_rustc.sh" \
	$(CARGO) rustc --release --locked --lib --crate-type staticlib --target "$$host" -- \
	    -Zsanitizer=address -Zexternal-clangrt -Cunsafe-allow-abi-mismatch=sanitizer -Cdebug-assertions; \
	cp "target/$$host/release/libtextel.a" $@

target/c/tests-sanitized: $(TEXTEL_C_SUITE)
target/c/overread: tests/c/overread.c
target/c/tests-sanitized target/c/overread: target/c/libtextel-sanitized.a $(C_HEADERS) | $(C_HOST)/libtextel.a
	$(C_COMPILE) $(C_SANITIZE) -pthread $(filter %.c,$^) $(filter %.a,$^) $(C_SYSTEM_LIBRARIES) -o $@
