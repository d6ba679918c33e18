# `make demo`, `make test` and `make bench` install what the machine lacks, and say so. `make help` lists the rest.
# A step prints one line, and its whole output if it fails or with V=1.

.DEFAULT_GOAL := build
.NOTPARALLEL:
.DELETE_ON_ERROR:
SHELL := bash
.SHELLFLAGS := -eu -o pipefail -c

CARGO ?= cargo
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
NEED := scripts/need.sh
STEP := scripts/step.sh
export V
MAKEFLAGS += --no-print-directory
export CARGO_TARGET_DIR := $(CURDIR)/target

# Other people's data, read in place. Tests that need it say so and are skipped without it.
UNICODE_DATA ?= ../shared/unicode
CORPUS ?= ../shared/corpus
export TEXTEL_UNICODE_DATA := $(if $(filter /%,$(UNICODE_DATA)),,$(CURDIR)/)$(UNICODE_DATA)
export TEXTEL_CORPUS := $(if $(filter /%,$(CORPUS)),,$(CURDIR)/)$(CORPUS)

# The user's text reaches the examples on standard input, so neither make nor a shell ever reads it as code.
unexport TEXT
MAKEOVERRIDES := $(if $(filter command,$(origin TEXT)),,$(MAKEOVERRIDES))
export TEXTEL_DEMO_TEXT := $(or $(value TEXT),Hi 👩‍🚀 🇨🇿 नमस्ते)
DEMO_INPUT := printf '%s' "$$TEXTEL_DEMO_TEXT"

include scripts/rust.mk scripts/quality.mk scripts/c.mk scripts/dist.mk bindings/dotnet/dotnet.mk bindings/java/java.mk

.PHONY: build demo test test-thorough test-demo test-first-demo test-scripts lint bench dist help
.PHONY: demo-heading build-demo-dotnet build-demo-java test-oldest-rust lint-workflow

build: ## Build the shared and static libraries in target/release
	@$(NEED) cc gcc libc6-dev
	@$(STEP) "Building the library" $(CARGO) build --release --locked

# All is built first, under one heading, so that the examples stand together and fit a screen.
demo: export TEXTEL_UNLABELLED := 1
demo: demo-heading build-demo-c build-demo-dotnet build-demo-java demo-c demo-dotnet demo-java ## Run an example in C, C# and Java, on TEXT if it is set

demo-heading:
	@echo "-- Building the library and the three examples" >&2

# Two lanes, for two cores. Java follows C, because it starts from the dependencies that `build` has compiled.
# A target that is in both goes to the lane that is free first.
test: ## Run the tests of all four languages
	@scripts/run_lanes.sh "test-rust test-dotnet" "test-c test-java test-dotnet" -- test-demo

test-thorough: ## Run the tests that are exhaustive or repeated
	@scripts/run_lanes.sh "test-thorough-rust test-thorough-c test-oldest-rust" \
	    "test-thorough-dotnet test-thorough-java test-oldest-rust"

test-oldest-rust:
	@$(NEED) cc gcc libc6-dev
	@tests/oldest_rust.sh

test-demo:
	@tests/demo.sh

test-scripts:
	@tests/scripts.sh

test-first-demo:
	@tests/first_demo.sh

lint: lint-rust lint-scripts lint-workflow lint-c lint-dotnet lint-java ## Run the formatters' checks and the linters

lint-workflow:
	@$(NEED) shellcheck shellcheck
	prefix=$$(scripts/need_conda.sh actionlint=1.7.12); "$$prefix/bin/actionlint" .github/workflows/*.yml

bench: bench-core bench-growth bench-dotnet bench-java ## Measure against the peers, on the text files in CORPUS

dist: dist-c dist-dotnet dist-java ## Build the packages for this machine in dist/

help:
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1\t\2/p' $(MAKEFILE_LIST) | expand -t 22
