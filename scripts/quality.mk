# How often the natural boundaries are where people put them.

# Other people's data, read in place: `sentences` and `words`, with a file for each language.
GOLD ?= ../shared/gold
export TEXTEL_GOLD := $(if $(filter /%,$(GOLD)),,$(CURDIR)/)$(GOLD)

.PHONY: quality quality-icu4j

# The tests' profile spares a build, and nothing here is timed.
quality: ## Score the natural boundaries on the labelled text in GOLD. V=1 shows each wrong one
	@$(NEED) cc gcc libc6-dev
	@$(CARGO) bench --locked --quiet --profile test --bench quality

quality-icu4j: export TEXTEL_ICU4J_WORDS := $(CURDIR)/target/quality/icu4j
quality-icu4j: target/java/tools.classpath ## The same, and how far natural words agree with ICU4J's on CORPUS
	@$(JAVA) -cp "$$(cat $<)" benches/quality/Icu4jWords.java "$$TEXTEL_ICU4J_WORDS" \
	    "$$TEXTEL_CORPUS"/{ja,km,more/lo,more/my,th,zh}.txt
	@$(MAKE) quality
