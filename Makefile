# `make help` lists the targets. `cargo test` needs none of this.

CARGO ?= cargo
# Where compilers are installed. Installing them takes npm, cargo and, for LibSass, apt-get.
TOOLS ?= .tools

# Outside data, for the checks that say they need it.
# A checkout of sass/sass-spec.
SASS_SPEC ?=
# A checkout of sass/sass.
SASS_LANGUAGE ?=
# A folder of recorded verdicts, such as official-runner.tsv.
VERDICTS ?=
# A folder of sample spec documents.
SAMPLES ?=
# A folder of recorded inputs, such as wrong-css.jsonl.
INPUTS ?=

# Set one of these to use a compiler of your own.
DART_SASS ?= $(TOOLS)/dart-sass-1.102.0/bin/sass
DART_SASS_OF_SASSO ?= $(TOOLS)/dart-sass-1.104.1/bin/sass
DART_SASS_LAST_1 ?= $(TOOLS)/dart-sass-1.109.0/bin/sass
DART_SASS_2 ?= $(TOOLS)/dart-sass-2.1.0/bin/sass
GRASS ?= $(TOOLS)/grass-0.13.4/bin/grass
RSASS ?= $(TOOLS)/rsass-0.29.0/bin/rsass
SASSO ?= $(TOOLS)/sasso-0.21.0/bin/sasso
SASSC ?= $(TOOLS)/libsass/bin/sassc

# Real stylesheets.
export FRAMEWORKS ?= $(TOOLS)/frameworks/node_modules

export SASS_SPEC SASS_LANGUAGE VERDICTS SAMPLES INPUTS
export DART_SASS DART_SASS_OF_SASSO DART_SASS_LAST_1 DART_SASS_2 GRASS RSASS SASSO SASSC

DART_RELEASES = $(DART_SASS) $(DART_SASS_OF_SASSO) $(DART_SASS_LAST_1) $(DART_SASS_2)
CONFORM = $(CARGO) run --release --quiet --
IS_ROOT = $(filter 0,$(shell id -u))
APT_GET = $(if $(IS_ROOT),,sudo) apt-get -qq
need = $(foreach name,$(1),$(if $($(name)),,$(error This target needs $(name); see the top of the Makefile)))

.DELETE_ON_ERROR:

.PHONY: help
help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / {printf "  %-18s %s\n", $$1, $$2}' $(MAKEFILE_LIST)

.PHONY: test
test: ## Run the tests that need only Rust
	$(CARGO) test --quiet --no-fail-fast

.PHONY: lint
lint: ## Check formatting, lints, API docs and shell scripts (needs shellcheck)
	$(CARGO) fmt --check
	$(CARGO) fmt --check --manifest-path runner/fuzz/Cargo.toml
	RUSTFLAGS='--cfg fuzzing' $(CARGO) clippy --manifest-path runner/fuzz/Cargo.toml -- -D warnings
	$(CARGO) clippy --all-targets -- -D warnings
	RUSTDOCFLAGS='-D warnings' $(CARGO) doc --no-deps --quiet
	shellcheck .ci/run

.PHONY: check-cases
check-cases: $(DART_RELEASES) ## Check the bundled outcomes on four releases of Dart Sass, and a quarter on one as a command
	for sass in $(DART_RELEASES); do $(CONFORM) --command $$sass || exit; done
	$(CONFORM) --command $(DART_SASS) --impl dart-sass --protocol cli --shard 1/4
	$(CARGO) test --release --test run has_an_erratum -- --ignored

.PHONY: check-builtins
check-builtins: $(DART_SASS) ## Compare spec/builtins.yaml with the members that Dart Sass lists
	$(CARGO) test --lib features::builtins -- --ignored

.PHONY: check-nested-queries
check-nested-queries: $(DART_SASS) ## Compare generated nested media queries with Dart Sass
	$(CARGO) test --release --test nested_queries -- --ignored --nocapture

# Runs an edition's cases and examples on its release: $(call on_release,EDITION,COMMAND,CASES).
on_release = $(CONFORM) $(3) examples --edition $(1) --impl dart-sass --command $(2)
dart_sass_js = $(TOOLS)/dart-sass-js-$(1)/bin/sass
OLD_RELEASES = $(foreach version,1.53.0 1.54.0 1.56.0,$(call dart_sass_js,$(version)))
# An old release takes half a second for each case, so its whole topic is checked only on request.
MEDIA_CASES = cases/editions/media $(if $(WHOLE_TOPICS),cases/media)
NESTING_CASES = cases/editions/nesting $(if $(WHOLE_TOPICS),cases/selectors/simple cases/statements/declarations)

.PHONY: check-editions
check-editions: $(OLD_RELEASES) ## Check each edition on the reference, and each old one on its release (WHOLE_TOPICS=1 for more)
	for page in spec/editions/*.md; do $(CONFORM) --edition "$$(basename "$$page" .md)" || exit; done
	$(call on_release,media-ranges,$(call dart_sass_js,1.53.0),$(MEDIA_CASES))
	$(call on_release,media-logic-deprecation,$(call dart_sass_js,1.54.0),$(MEDIA_CASES))
	$(call on_release,plain-css-without-nesting,$(call dart_sass_js,1.56.0),--mode css $(NESTING_CASES))

.PHONY: check-published
check-published: ## Read, lint and compare the published documents (SASS_LANGUAGE, SAMPLES)
	$(call need,SASS_LANGUAGE SAMPLES)
	SASS_LANGUAGE=$(abspath $(SASS_LANGUAGE)) SAMPLES=$(abspath $(SAMPLES)) \
	  $(CARGO) test --test authors published -- --ignored

.PHONY: check-baselines
check-baselines: $(GRASS) $(RSASS) $(SASSC) ## Check grass, rsass and LibSass against their baselines
	$(CONFORM) --command $(GRASS) --baseline reports/baselines/grass.yaml $(UPDATE)
	$(CONFORM) --command $(RSASS) --baseline reports/baselines/rsass.yaml $(UPDATE)
	$(CONFORM) --command $(SASSC) --baseline reports/baselines/libsass.yaml $(UPDATE)

.PHONY: baselines
baselines: ## Update those baselines, after cases have changed
	$(MAKE) check-baselines UPDATE=--update-baseline

.PHONY: check-example
check-example: ## Run the cases on the grass and raffia crates, in process
	$(CARGO) test --example grass --example raffia -- --quiet

# Runs one module of runner/tests/real.
real = $(CARGO) build --release --quiet --example planted-faults && \
  $(CARGO) test --release --test real $(1) -- --ignored --nocapture --test-threads 1

.PHONY: check-projects
check-projects: $(DART_SASS) $(GRASS) $(RSASS) $(SASSC) $(SASSO) ## Compare real projects on grass and sasso, and time the reduction of each failure (INPUTS)
	$(call need,INPUTS)
	$(call real,projects::)

.PHONY: check-triage
check-triage: $(DART_SASS) $(GRASS) ## Check the causes of planted faults, and those of grass (SASS_SPEC)
	$(call need,SASS_SPEC)
	$(call real,triage::)

.PHONY: check-programs
check-programs: $(DART_SASS) $(DART_SASS_OF_SASSO) $(SASSO) ## Check what `fuzz --against` reaches and finds
	$(call real,programs::)

adapters/node_modules: adapters/package-lock.json
	npm ci --silent --ignore-scripts --prefix adapters
	touch $@

.PHONY: check-adapters
check-adapters: adapters/node_modules ## Lint the adapters, and compare each with direct calls of its parser
	cd adapters && node_modules/.bin/tsc --project . && node_modules/.bin/eslint .
	$(CARGO) build --release --quiet
	SASS_CONFORM="$${CARGO_TARGET_DIR:-target}/release/sass-conform" node --test adapters/direct.test.js

.PHONY: bench-tools
bench-tools: $(DART_RELEASES) $(GRASS) $(SASSO) adapters/node_modules ## Time triage, the line protocol, `fuzz --against` and blessing (SASS_SPEC)
	$(call need,SASS_SPEC)
	$(CARGO) bench --bench tools

WINDOWS = x86_64-pc-windows-msvc
WINDOWS_STD = $(TOOLS)/rust-std-$(word 2,$(shell rustc --version))

$(TOOLS)/rust-std-%:
	micromamba create --quiet --yes --no-deps --prefix $(abspath $@) -c conda-forge rust-std-$(WINDOWS)=$*

# Nothing is linked, so an empty library will do for the C and the assembly of a dependency.
$(TOOLS)/empty-lib:
	mkdir -p $(@D)
	printf '%s\n' '#!/bin/sh' 'for word; do case $$word in -out:*) : >"$${word#-out:}";; esac; done' > $@
	chmod +x $@

.PHONY: check-windows
check-windows: $(WINDOWS_STD) $(TOOLS)/empty-lib ## Type-check the library and the binary for Windows (needs micromamba)
	CC_x86_64_pc_windows_msvc=true AR_x86_64_pc_windows_msvc=$(abspath $(TOOLS)/empty-lib) \
	  CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS='--sysroot $(abspath $<) -D warnings' $(CARGO) check --target $(WINDOWS)

.PHONY: check-official
check-official: $(DART_SASS) $(DART_SASS_2) $(GRASS) $(RSASS) ## Compare with the official runner (SASS_SPEC, VERDICTS)
	$(call need,SASS_SPEC VERDICTS)
	$(CARGO) test --release --test official -- --ignored --test-threads 1

.PHONY: bench-suite
bench-suite: $(DART_SASS) $(GRASS) ## Time the official suite (SASS_SPEC)
	$(call need,SASS_SPEC)
	$(CARGO) bench --bench suite

# The suite goes by a link, so that the commands on the dashboard hold no path of one machine.
.PHONY: nightly
nightly: ## Check reports/compilers.yaml, add to the history, and build reports/site (SASS_SPEC, if set)
	$(if $(SASS_SPEC),mkdir -p .tools && cd "$$SASS_SPEC" && { [ . -ef "$(CURDIR)/.tools/sass-spec" ] || ln -sfn "$$PWD" "$(CURDIR)/.tools/sass-spec"; })
	$(CONFORM) nightly --config reports/compilers.yaml --history reports/history --out reports/site $(if $(SASS_SPEC),--suite .tools/sass-spec/spec)

CHROMIUM ?= chromium

.PHONY: screenshot
screenshot: ## Picture the front page of reports/site as docs/dashboard.png (needs chromium, or CHROMIUM)
	test -f reports/site/index.html || { echo 'Run `make nightly` first.' >&2; exit 1; }
	$(CHROMIUM) --headless $(if $(IS_ROOT),--no-sandbox) --hide-scrollbars --disable-lcd-text --log-level=3 \
	  --no-first-run --disable-background-networking --disable-component-update \
	  --window-size=1200,900 --screenshot=docs/dashboard.png reports/site/index.html

browser/node_modules: browser/package-lock.json
	npm ci --silent --prefix browser
	touch $@

.PHONY: lint-dashboard
lint-dashboard: browser/node_modules ## Check the types and lints of the JavaScript, and the workflows
	browser/node_modules/.bin/tsc --project browser
	browser/node_modules/.bin/eslint --config browser/eslint.config.js browser runner/src/report/site/assets
	for workflow in .github/workflows/*.yml docs/*.yml; do browser/node_modules/.bin/action-validator $$workflow || exit; done

.PHONY: check-dashboard
check-dashboard: browser/node_modules $(DART_SASS) $(GRASS) $(SASSO) $(FRAMEWORKS) ## Use the dashboard in a browser (needs chromium, or CHROMIUM)
	$(CARGO) build --quiet
	SASS_CONFORM="$${CARGO_TARGET_DIR:-target}/debug/sass-conform" node --test browser/dashboard.test.js

.PHONY: check-install
check-install: ## Install the last commit from git and as a packaged crate, and use each from an empty folder
	$(CARGO) test --test install -- --ignored --test-threads 1

.PHONY: compilers
compilers: $(DART_RELEASES) $(GRASS) $(RSASS) $(SASSO) $(SASSC) ## Install the compilers

# The stem of each rule below is a version. Old releases of Dart Sass exist on npm only as JavaScript.
$(TOOLS)/dart-sass-js-%/bin/sass:
	mkdir -p $(@D)
	npm install --silent --prefix $(TOOLS)/dart-sass-js-$* sass@$*
	ln -sf ../node_modules/.bin/sass $@

# npm may bring native builds for more than one C library, so the first that runs is linked.
$(TOOLS)/dart-sass-%/bin/sass:
	mkdir -p $(@D)
	npm install --silent --prefix $(TOOLS)/dart-sass-$* sass-embedded@$*
	cd $(@D) && for sass in ../node_modules/sass-embedded-*/dart-sass/sass; do \
	  if "$$sass" --version 2>/dev/null; then exec ln -sf "$$sass" sass; fi; \
	done; echo 'No native Dart Sass runs on this system.' >&2; exit 1

crate_version = $(if $(filter latest,$*),,--version $*)

$(TOOLS)/grass-%/bin/grass:
	$(CARGO) install --quiet --root $(TOOLS)/grass-$* $(crate_version) grass

$(TOOLS)/rsass-%/bin/rsass:
	$(CARGO) install --quiet --root $(TOOLS)/rsass-$* $(crate_version) rsass-cli

$(TOOLS)/sasso-%/bin/sasso:
	$(CARGO) install --quiet --root $(TOOLS)/sasso-$* $(crate_version) sasso

$(TOOLS)/libsass/bin/sassc:
	mkdir -p $(@D)
	command -v sassc || { $(APT_GET) update && $(APT_GET) install -y sassc; }
	ln -sf "$$(command -v sassc)" $@

$(TOOLS)/frameworks/node_modules:
	npm install --silent --prefix $(@D) --omit peer bootstrap@5.3.8 bulma@0.9.4

.PHONY: check-samples
check-samples: ## Read five published documents as people saved them (SAMPLES)
	$(call need,SAMPLES)
	SAMPLES=$(abspath $(SAMPLES)) $(CARGO) test --test parse samples -- --ignored

.PHONY: check-agreement
check-agreement: $(DART_SASS) $(FRAMEWORKS) ## Compare the parser's verdicts with Dart Sass's (SASS_SPEC, VERDICTS)
	$(call need,SASS_SPEC VERDICTS)
	$(CARGO) test --release --lib audits::agreement -- --ignored --nocapture --test-threads 1

.PHONY: check-errors
check-errors: $(DART_SASS) $(FRAMEWORKS) ## Check the places and the words of errors, on real stylesheets with a slip
	$(CARGO) test --release --lib audits::errors -- --ignored --nocapture

.PHONY: check-coverage
check-coverage: ## Check that the cases reach every alternative and every constraint
	$(CONFORM) coverage --fail-under 100

.PHONY: check-mutations
check-mutations: ## Check that breaking any alternative or deleting any note fails a case
	$(CARGO) test --release --lib audits::mutation -- --ignored

.PHONY: bench-parse
bench-parse: $(DART_SASS) $(GRASS) $(FRAMEWORKS) ## Time `parse` against Dart Sass and grass
	$(CARGO) bench --bench parse

.PHONY: check-fuzz
check-fuzz: $(DART_SASS) ## Check what generate reaches, that fuzz finds a planted bug, and its rate on Dart Sass
	$(CARGO) test --release --test run -- --ignored --test-threads 1 generating fuzzing

.PHONY: check-bugs
check-bugs: compilers adapters/node_modules ## Reproduce each bug of reports/bugs
	$(CARGO) test --release --test run bugs -- --ignored --nocapture

.PHONY: bench-fuzz
bench-fuzz: $(DART_SASS) ## Time `fuzz` against a bare client of Dart Sass
	$(CARGO) bench --bench fuzz

FUZZ_SECONDS ?= 60
CARGO_FUZZ = $(TOOLS)/cargo-fuzz/bin/cargo-fuzz

$(CARGO_FUZZ):
	$(CARGO) install --quiet --root $(TOOLS)/cargo-fuzz cargo-fuzz

# With no sanitizer, stable Rust will do. The readers have no unsafe code for one to watch.
.PHONY: fuzz-readers
fuzz-readers: $(CARGO_FUZZ) ## Fuzz each reader and the engine with libFuzzer (FUZZ_SECONDS each)
	for target in $$($(CARGO_FUZZ) list --fuzz-dir runner/fuzz); do \
	  mkdir -p runner/fuzz/corpus/$$target && \
	  $(CARGO_FUZZ) run --fuzz-dir runner/fuzz --sanitizer none --codegen-units 16 $$target \
	    runner/fuzz/corpus/$$target $$(ls -d runner/tests/seeds/$$target 2>/dev/null) -- \
	    -max_total_time=$(FUZZ_SECONDS) -timeout=20 -max_len=1024 -verbosity=0 -print_final_stats=1 || exit; \
	done
