# The Java package. Maven builds and tests it; these targets add what lies around that.

JDK_BIN := $(if $(JAVA_HOME),$(JAVA_HOME)/bin/)
JAVA := "$(JDK_BIN)java" --enable-native-access=ALL-UNNAMED
JAVAC := "$(JDK_BIN)javac" -encoding UTF-8
MVN ?= mvn
# Even in batch mode, Maven ends its output with an escape sequence unless it is told not to.
MAVEN := env CARGO="$(CARGO)" MAVEN_OPTS="-Djansi.noreset=true -XX:TieredStopAtLevel=1 $${MAVEN_OPTS-}" \
    $(MVN) --batch-mode --no-transfer-progress --file bindings/java/pom.xml
JAVA_OUT := target/java
JAR := $(JAVA_OUT)/textel-$(VERSION).jar
JAVA_TOOLS := $(JAVA_OUT)/tools.classpath
TALLY := bindings/java/tools/tally.sh $(JAVA_OUT)
JAR_ONLY := -Dmaven.javadoc.skip -Dmaven.source.skip -Dspotless.check.skip

JDK_VERSION = $(shell "$(JDK_BIN)javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
# The second JDK of the tests, and the one that the benchmark runs on: the newest installed, if it is newer.
NEWER_JDK ?= $(shell grep -sH '^JAVA_VERSION=' /usr/lib/jvm/*/release | awk -F '/release:JAVA_VERSION="' \
    -v best=$(JDK_VERSION) '$$2 + 0 >= best + 1 { best = int($$2); home = $$1 } END { print home }')

.PHONY: java-toolchain jar build-demo-java demo-java test-java test-thorough-java test-cross-java test-spark
.PHONY: lint-java format-java bench-java java-licenses dist-java baseline-java

java-toolchain:
	@$(NEED) cc gcc libc6-dev
	@$(NEED) "$(JDK_BIN)javac" default-jdk-headless
	@$(NEED) $(MVN) maven
	@[[ -d $(JAVA_OUT) ]] || echo "textel: Maven fetches the plugins and test libraries that its local repository lacks" >&2

jar: java-toolchain
	@(( $(or $(JDK_VERSION),0) >= 17 )) || { echo "textel: building needs JDK 17 or later; set JAVA_HOME" >&2; exit 1; }
	@$(STEP) "Building the JAR" $(MAVEN) package -Dmaven.test.skip $(JAR_ONLY)

# The class path of one of the POM's profiles.
$(JAVA_OUT)/%.classpath: bindings/java/pom.xml | java-toolchain
	@$(STEP) "Fetching the Java libraries: $*" $(MAVEN) --activate-profiles $* dependency:build-classpath \
	    -Dmdep.outputFile="$(CURDIR)/$@"
	@touch $@

build-demo-java: jar
	@$(JAVAC) -cp $(JAR) -d $(JAVA_OUT)/demo examples/java/Demo.java

demo-java: build-demo-java
	@echo "== Java"
	@$(DEMO_INPUT) | $(JAVA) -cp $(JAR):$(JAVA_OUT)/demo Demo

test-java: export TEXTEL_JAVA_SAMPLES := $(CURDIR)/$(JAVA_OUT)/samples
test-java: java-toolchain
	@$(NEED) python3 python3
	@scripts/doc_samples.py java $(JAVA_OUT)/samples
	@$(STEP) "Testing Java" $(TALLY) java $(MAVEN) verify $(JAR_ONLY) -DexcludedGroups=thorough

# JDK_8 names the folder of a JDK 8. Without it, one comes from conda-forge.
test-thorough-java: java-licenses $(JAVA_OUT)/kotlin.classpath ## Test Java under strain, in other hosts, on Java 8 and on the JDK in NEWER_JDK
	@jdk8="$(JDK_8)"; [[ -n $$jdk8 ]] || jdk8=$$(scripts/need_conda.sh openjdk=8.0.472); \
	    TEXTEL_JDK_8=$$jdk8 $(STEP) "Testing Java under strain, in other hosts and on Java 8" $(TALLY) "java, thorough" \
	    $(MAVEN) verify $(JAR_ONLY) -Dgroups=thorough
	@newer="$(NEWER_JDK)"; if [[ -n $$newer ]]; then \
	    $(STEP) "Testing Java on $$newer" $(TALLY) "java, newer JDK" $(MAVEN) surefire:test \
	        failsafe:integration-test failsafe:verify -Djvm="$$newer/bin/java" -Dtest='*Test,!CountedWorkTest' \
	        -Dit.test='*IT,!SamplesIT,!KotlinIT,!Java8IT'; \
	else echo "skipped: the tests on a second, newer JDK; set NEWER_JDK to its folder"; [[ $${CI-} != true ]]; fi

# It has a folder of its own, so that it can run beside the other tests.
JAVA_CROSS := target/java-cross
JAVA_CROSS_PLATFORMS = $(filter win-x64 linux-arm64,$(PLATFORMS))
test-cross-java: java-toolchain $(JAVA_CROSS_PLATFORMS:%=native-%) ## Test the JAR on Windows' JVM and on ARM's
	@$(STEP) "Building the JAR for other platforms" $(MAVEN) --activate-profiles console package \
	    dependency:build-classpath -DskipTests $(JAR_ONLY) -Dtextel.output="$(CURDIR)/$(JAVA_CROSS)" \
	    -Dmdep.outputFile="$(CURDIR)/$(JAVA_CROSS)/console.classpath"
	@for platform in $(JAVA_CROSS_PLATFORMS); do \
	    $(STEP) "Testing Java on $$platform" bindings/java/tools/cross.sh $$platform $(JAVA_CROSS); done

test-spark: jar $(JAVA_OUT)/spark.classpath ## Run the Spark recipe with executors in their own JVMs, on loopback
	@$(STEP) "Running the Spark recipe" bindings/java/tools/spark.sh $(JAVA_OUT)

# Ordinals cross JNI, Java 8 has neither patterns nor arrows in a switch, one-file programs need no package, and tests
# pass each kind of sequence.
ERROR_PRONE_OFF := EnumOrdinal PatternMatchingInstanceof StatementSwitchToExpressionSwitch DefaultPackage \
    UnnecessaryStringBuilder JdkObsolete
ERROR_PRONE := -XDcompilePolicy=simple --should-stop=ifError=FLOW -proc:none \
    $(foreach part,api code comp file main model parser processing tree util, \
        -J--add-opens=jdk.compiler/com.sun.tools.javac.$(part)=ALL-UNNAMED) \
    '-Xplugin:ErrorProne $(ERROR_PRONE_OFF:%=-Xep:%:OFF)'

lint-java: $(JAVA_TOOLS)
	@$(STEP) "Checking Java's format and Javadoc" $(MAVEN) spotless:check compile javadoc:javadoc-no-fork
	@$(STEP) "Running Error Prone" $(JAVAC) -Xlint:all,-path,-classfile -Werror $(ERROR_PRONE) -cp "$$(<$(JAVA_TOOLS))" -d $(JAVA_OUT)/lint \
	    $$(find bindings/java/src/*/java -name '*.java') examples/java/*.java

format-java: java-toolchain
	@$(STEP) "Formatting Java" $(MAVEN) spotless:apply

JAVA_SECTIONS ?= clusters boundaries everyday lines chunks startup scaling
# The properties keep JMH and LangChain4j from causing warnings.
bench-java: jar $(JAVA_TOOLS)
	@rm -rf $(JAVA_OUT)/bench
	@$(JAVAC) -cp "$(JAR):$$(<$(JAVA_TOOLS))" -processor org.openjdk.jmh.generators.BenchmarkProcessor \
	    -d $(JAVA_OUT)/bench $$(find bindings/java/src/bench -name '*.java') \
	    bindings/java/src/test/java/io/textel/Hostile.java
	@for section in $(JAVA_SECTIONS); do \
	    "$(if $(NEWER_JDK),$(NEWER_JDK)/bin/,$(JDK_BIN))java" --enable-native-access=ALL-UNNAMED \
	        -Dsun.misc.unsafe.memory.access=allow -Dslf4j.internal.verbosity=ERROR \
	        -cp "$(JAR):$(JAVA_OUT)/bench:$$(<$(JAVA_TOOLS))" \
	        io.textel.bench.Main $$section; done

java-licenses:
	@$(NEED) python3 python3
	@mkdir -p $(JAVA_OUT)/licenses
	@CARGO="$(CARGO)" scripts/dist/licenses.py textel-jni >$(JAVA_OUT)/licenses/THIRD-PARTY-LICENSES

dist-java: java-toolchain java-licenses ## Build the JAR, with its sources and Javadoc, in dist/java
	@$(STEP) "Building the JARs" $(MAVEN) package -Dmaven.test.skip
	@rm -rf dist/java && mkdir -p dist/java
	@cp $(JAR) $(JAR:.jar=-sources.jar) $(JAR:.jar=-javadoc.jar) dist/java/
	@"$(JDK_BIN)jar" --list --file $(JAR) | sed -n 's|^io/textel/native/\(.*\)/..*|$(notdir $(JAR)) runs on \1|p'

baseline-java: java-toolchain ## Add the Java package's new public members to its baseline
	@$(MAVEN) --quiet verify $(JAR_ONLY) -Dtest=VectorsTest -Dit.test=JarIT
	cp $(JAVA_OUT)/api.txt bindings/java/api-baseline.txt
