# The Rust library: its tests, linters, generated files and benchmarks.

# Asking for AVX-512 where it is known to be missing would only test AVX2 twice.
AVX512 := $(if $(shell grep -Ls avx512_vbmi2 /proc/cpuinfo),,avx512)
KERNELS ?= scalar $(if $(filter x86_64,$(shell uname -m)),avx2 $(AVX512),neon)
FUZZ_SECONDS ?= 600
PEERS := --locked --manifest-path benches/peers/Cargo.toml --target-dir target/peers
BUILT_LIBRARY := $$(ls target/release/libtextel.{so,dylib} 2>/dev/null)
TRACKED = git ls-files -z --cached --others --exclude-standard
CARGO_TEST := CARGO="$(CARGO)" scripts/cargo_test.sh
# This tool is a workspace of its own, so that only those who run it build its dependencies.
RUST_API_TOOL := --locked --quiet --manifest-path scripts/rust_api/Cargo.toml --target-dir target/tools/rust-api
RUST_API := $(CARGO) run $(RUST_API_TOOL) --
GENERATED_HEADER := "$$($(CARGO) check --locked --quiet --features header --message-format json-render-diagnostics | \
    sed -n 's/.*"out_dir":"\([^"]*\/textel-[0-9a-f]*\/out\)".*/\1/p')/textel.h"

.PHONY: test-rust test-thorough-rust test-huge test-fuzz test-faults test-avx512-model fuzz lint-rust lint-scripts icu4c
.PHONY: quality-markdown bench-core bench-versus bench-growth chart header tables rust-api baseline-rust

test-rust: ## Run the Rust tests, on each kernel
	@$(NEED) cc gcc libc6-dev
	@$(STEP) "Building the Rust tests" $(CARGO) test --locked --no-run --lib --test suite --test words
	@$(CARGO_TEST) "rust, units" --lib
	@$(CARGO_TEST) "rust, samples" --doc
	@for kernel in $(KERNELS); do TEXTEL_KERNEL=$$kernel $(CARGO_TEST) "rust, $$kernel kernel" --test suite --test words; done

test-thorough-rust: rust-api
	@$(NEED) cc gcc libc6-dev
	@for kernel in $(KERNELS); do TEXTEL_TEST_SCALE=full TEXTEL_KERNEL=$$kernel \
	    $(CARGO_TEST) "rust, in full, $$kernel kernel" --lib --test suite --test words; done
	@$(CARGO_TEST) "rust, without the dictionaries" --no-default-features --features c-abi --test words
	$(CARGO) run --locked --quiet --profile test --package textel-tables -- --check
	@tests/abi/rust.sh $(RUST_API)

# A release build wraps where the test build panics, so the test of changing text runs here again.
test-huge: ## Test text of 2^31 - 1 units and streams past 2^32, in a release build
	@for kernel in $(KERNELS); do TEXTEL_KERNEL=$$kernel $(CARGO_TEST) "rust, largest sizes, $$kernel kernel" \
	    --release --test suite -- --include-ignored huge:: another_thread; done

# Cargo does not know that this rustdoc writes no HTML, so the pages go, or it might take them for its work.
rust-api:
	@$(NEED) cc gcc libc6-dev
	@rm -rf target/doc/textel target/doc/textel.json
	RUSTDOC="$$PWD/tests/abi/json_rustdoc.sh" $(CARGO) doc --locked --quiet --lib --no-deps

baseline-rust: rust-api ## Add what is new in the Rust interface to its baseline
	$(RUST_API) record target/doc/textel.json tests/abi/rust-baseline.txt

test-faults: ## Plant a fault in each rule and each carry, and see that the tests catch it
	scripts/plant_faults.py

test-avx512-model: ## Run the Rust tests on the AVX-512 kernel, with its instructions done lane by lane
	@RUSTFLAGS='--cfg avx512_model' CARGO_TARGET_DIR=target/avx512-model TEXTEL_KERNEL=avx512 TEXTEL_TEST_SCALE=small \
	    $(CARGO_TEST) "rust, model of the avx512 kernel" --test suite

fuzz: ## Fuzz the C interface against the model, for FUZZ_SECONDS a target
	fuzz/run.sh $(FUZZ_SECONDS) $(KERNELS)

test-fuzz: ## Replay a small seeded set of the fuzzers' inputs
	fuzz/run.sh replay $(KERNELS)

icu4c:
	@$(NEED) c++ g++
	@$(NEED) cc gcc libc6-dev
	@echo '#include <unicode/ubrk.h>' | $(CC) -E - >/dev/null 2>&1 || $(NEED) /usr/include/unicode/ubrk.h libicu-dev

bench-core: build icu4c ## Measure the C interface against its peers. SECTIONS picks some of the tables
	$(CARGO) run --release --quiet $(PEERS) -- $(BUILT_LIBRARY) target/bench $(SECTIONS)

quality-markdown: ## Judge and time the Markdown cut on the READMEs in Cargo's cache, or the files in MARKDOWN
	@$(MAKE) bench-core SECTIONS=markdown

# The commit is built once, in a folder of its own. Fewer BENCH_ROUNDS are enough where only two builds take turns.
bench-versus: build icu4c ## Race the working tree against COMMIT in one process. JOBS picks some, and shows each file
	commit=$$(git rev-parse --verify --end-of-options "$${COMMIT:-HEAD}^{commit}"); folder=target/versus/$$commit; \
	[[ -d $$folder ]] || { mkdir -p "$$folder"; git archive "$$commit" | tar -x -C "$$folder"; }; \
	$(CARGO) build --release --locked --quiet --manifest-path "$$folder/Cargo.toml" --target-dir "$$folder/target"; \
	TEXTEL_VERSUS=$$(ls "$$folder"/target/release/libtextel.{so,dylib} 2>/dev/null || true) BENCH_ROUNDS=$${BENCH_ROUNDS:-7} \
	    $(CARGO) run --release --quiet $(PEERS) -- $(BUILT_LIBRARY) target/bench $(JOBS)

bench-growth: ## Measure how each function's time grows on hostile text
	$(CARGO) bench --locked --quiet --bench growth

chart: ## Draw docs/performance.svg from the last `make bench-core`
	scripts/chart.py target/bench/corpus.tsv docs/performance.svg

lint-rust: icu4c
	$(CARGO) fmt --all --check
	$(CARGO) fmt --check --manifest-path benches/peers/Cargo.toml
	$(CARGO) fmt --check --manifest-path fuzz/Cargo.toml
	$(CARGO) clippy --locked --quiet --workspace --all-targets -- --deny warnings
	$(CARGO) clippy --quiet $(PEERS) -- --deny warnings
	$(CARGO) clippy --locked --quiet --manifest-path fuzz/Cargo.toml --target-dir target/fuzz -- --deny warnings
	$(CARGO) fmt --check --manifest-path scripts/rust_api/Cargo.toml
	$(CARGO) clippy $(RUST_API_TOOL) -- --deny warnings
	@cmp $(GENERATED_HEADER) include/textel.h || { echo 'textel: the header is out of date: run `make header`' >&2; exit 1; }
	scripts/plant_faults.py --check
	RUSTDOCFLAGS='--deny warnings' $(CARGO) doc --locked --quiet --no-deps

lint-scripts:
	@$(NEED) shellcheck shellcheck
	$(TRACKED) '*.sh' .ci/run | xargs -0 shellcheck --external-sources
	ruff=$$(scripts/need_pypi.sh ruff==0.14.0); \
	$(TRACKED) '*.py' | xargs -0 "$$ruff/bin/ruff" check --no-cache --line-length 120 --select E,F,W,I,B,UP
	mypy=$$(scripts/need_pypi.sh mypy==1.18.2 mypy_extensions==1.1.0 pathspec==0.12.1 typing_extensions==4.15.0); \
	$(TRACKED) '*.py' | PYTHONPATH=$$mypy xargs -0 python3 -m mypy --strict --cache-dir target/mypy

header: ## Generate include/textel.h from src/ffi
	cp $(GENERATED_HEADER) include/

tables: ## Generate the Unicode tables in src/unicode/tables
	$(CARGO) run --locked --package textel-tables
