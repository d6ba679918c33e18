# The .NET package. The project files say how it is built; these rules choose an SDK, and call it when something changed.

NET_SRC := bindings/dotnet
NET_OUT := target/dotnet
NET_BIN := $(NET_OUT)/bin
NET_SDK := $(NET_OUT)/sdk
NET_RUN := "$$(<$(NET_SDK))"
NET_BUILD := $(NET_SRC)/tools/build.sh
NET_NATIVE := target/release/$(if $(filter Windows_NT,$(OS)),textel.dll,libtextel.$(if $(filter Darwin,$(shell uname)),dylib,so))
NET_GENERATED := $(NET_SRC)/Textel/Generated
NET_GENERATOR := --locked --quiet --manifest-path $(NET_SRC)/generator/Cargo.toml --target-dir $(NET_OUT)/generator
# A build for .NET 8 alone then needs neither Mono nor a NuGet feed.
NET_8_ONLY := -p:AutomaticallyUseReferenceAssemblyPackages=false

# With their folders, so that removing a file rebuilds too.
net_sources = $(shell find $1 \( -name bin -o -name obj \) -prune -o \( -name '*.cs' -o -name '*.csproj' -o -type d \) -print)
NET_LIBRARY := $(call net_sources,$(NET_SRC)/Textel) $(NET_SRC)/Directory.Build.props $(NET_NATIVE) $(NET_SDK)

# Usage: $(call net_surface,check|record,BIN,FRAMEWORK)
net_surface = $(NET_RUN) $2/Surface/release/Surface.dll $1 $(NET_SRC)/api $2/Textel/release_{net8.0,$3}/Textel.dll

.PHONY: demo-dotnet test-dotnet test-thorough-dotnet test-cross-dotnet test-huge-dotnet lint-dotnet format-dotnet
.PHONY: build-demo-dotnet generate-dotnet baseline-dotnet bench-dotnet dist-dotnet dotnet-native
.PHONY: test-wine-dotnet test-32-bit-dotnet dotnet-sdk dotnet-framework

build-demo-dotnet: $(NET_OUT)/demo.built

demo-dotnet: build-demo-dotnet
	@echo "== C#"
	@$(DEMO_INPUT) | $(NET_RUN) $(NET_BIN)/Demo/release/Demo.dll

test-dotnet: $(NET_OUT)/tests.built $(NET_OUT)/demo.built ## Run the C# tests on .NET 8
	@$(NEED) python3 python3
	@$(STEP) "Testing C# on .NET" $(NET_SRC)/tools/test.sh

test-thorough-dotnet: $(NET_OUT)/solution.built ## Run the C# tests on Mono and .NET 10, and test loading and packaging
	@$(NEED) mcs mono-devel
	@$(STEP) "Testing C# on other runtimes, and how the library loads" $(NET_SRC)/tools/test_runtimes.sh
	@$(STEP) "Testing the .NET package" $(NET_SRC)/tools/test_package.sh
	@$(STEP) "Testing programs that use the .NET package" $(NET_SRC)/tools/test_consumers.sh

test-cross-dotnet: test-wine-dotnet test-32-bit-dotnet ## Run the C# tests on Windows and 32-bit ARM, under Wine and QEMU

test-wine-dotnet: native-c-win-x64 $(NET_OUT)/solution.built
	@$(STEP) "Testing C# on Windows, under Wine" $(NET_SRC)/tools/test_wine.sh

test-32-bit-dotnet: native-c-linux-arm $(NET_OUT)/solution.built
	@$(STEP) "Testing C# on 32-bit ARM, under QEMU" $(NET_SRC)/tools/test_32_bit.sh

test-huge: test-huge-dotnet
test-huge-dotnet: $(NET_OUT)/tests.built
	@$(STEP) "Testing C# on the largest texts" $(NET_RUN) $(NET_BIN)/Textel.Tests/release_net8.0/Textel.Tests.dll --huge

lint-dotnet: build $(NET_SDK) dotnet-framework
	$(CARGO) fmt --check --manifest-path $(NET_SRC)/generator/Cargo.toml
	$(CARGO) clippy $(NET_GENERATOR) -- --deny warnings
	$(CARGO) run $(NET_GENERATOR) -- $(NET_OUT)/generated
	@diff -r $(NET_GENERATED) $(NET_OUT)/generated || { echo "textel: run 'make generate-dotnet'" >&2; exit 1; }
	@if LC_ALL=C grep -rnE '^.{121}' --include '*.cs' --exclude '*.g.cs' --exclude-dir={bin,obj} $(NET_SRC) examples/dotnet; \
	    then echo "textel: the lines above are longer than 120 bytes" >&2; exit 1; fi
	$(NET_BUILD) --lint $(NET_SRC)/Textel.sln
	$(call net_surface,check,$(NET_OUT)/lint/bin,net462)
	$(call net_surface,check,$(NET_OUT)/lint/bin,netstandard2.0)

format-dotnet: $(NET_SDK) dotnet-framework
	$(NET_SRC)/tools/format.sh

generate-dotnet: ## Generate the P/Invoke declarations from src/ffi, and the members that the C# classes share
	$(CARGO) run $(NET_GENERATOR) -- $(NET_GENERATED)

baseline-dotnet: $(NET_OUT)/solution.built ## Add what is new in the C# API to its baseline
	$(call net_surface,record,$(NET_BIN),net462)

bench-dotnet: $(NET_OUT)/benchmarks.built ## Measure C# against .NET's own ways. TABLES picks some
	@$(NET_RUN) $(NET_BIN)/Textel.Benchmarks/release/Textel.Benchmarks.dll $(TABLES)

dist-dotnet: $(NET_OUT)/library.built
	@$(STEP) "Packing for .NET" $(NET_SRC)/tools/dist.sh dist/dotnet

dotnet-native: build
$(NET_NATIVE): dotnet-native ;

dotnet-sdk:
	@$(NET_SRC)/tools/choose_sdk.sh
$(NET_SDK): dotnet-sdk ;

# The references of .NET Framework come with Debian's Mono. On other systems the SDK asks NuGet for them.
dotnet-framework:
	@! command -v apt-get >/dev/null || $(NEED) /usr/lib/mono/4.6.2-api/mscorlib.dll mono-devel

$(NET_OUT)/demo.built: $(NET_LIBRARY) $(call net_sources,examples/dotnet)
	@$(STEP) "Building the C# example" $(NET_BUILD) examples/dotnet $(NET_8_ONLY)
	@touch $@

$(NET_OUT)/tests.built: $(NET_LIBRARY) $(call net_sources,$(NET_SRC)/Textel.Tests)
	@$(STEP) "Building the C# tests" $(NET_BUILD) $(NET_SRC)/Textel.Tests --framework net8.0 $(NET_8_ONLY)
	@touch $@

$(NET_OUT)/benchmarks.built: $(NET_LIBRARY) $(call net_sources,$(NET_SRC)/Textel.Benchmarks)
	@$(STEP) "Building the C# benchmarks" $(NET_BUILD) $(NET_SRC)/Textel.Benchmarks $(NET_8_ONLY)
	@touch $@

$(NET_OUT)/library.built: $(NET_LIBRARY) | dotnet-framework
	@$(STEP) "Building the .NET assemblies" $(NET_BUILD) $(NET_SRC)/Textel
	@touch $@

$(NET_OUT)/solution.built: $(NET_LIBRARY) $(call net_sources,$(NET_SRC) examples/dotnet) | dotnet-framework
	@$(STEP) "Building all C# projects" $(NET_BUILD) $(NET_SRC)/Textel.sln
	@touch $@
