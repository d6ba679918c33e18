# How often the natural boundaries are where people put them.

# Other people's data, read in place: `sentences` and `words`, with a file for each language.
GOLD ?= ../shared/gold
export TEXTEL_GOLD := $(if $(filter /%,$(GOLD)),,$(CURDIR)/)$(GOLD)

.PHONY: quality

# The tests' profile spares a build, and nothing here is timed.
quality: ## Score the natural boundaries on the labelled text in GOLD. V=1 shows each wrong one
	@$(NEED) cc gcc libc6-dev
	@$(CARGO) bench --locked --quiet --profile test --bench quality
