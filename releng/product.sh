# shellcheck shell=bash
# Where this machine's product is built, and whether it is current. The caller sets $root to the checkout.
: "${root:?}"
case $(uname) in
  Darwin) product=$root/products/org.focalis.product/target/products/focalis/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
  *) product=$root/products/org.focalis.product/target/products/focalis/linux/gtk/x86_64 ;;
esac

# By content, so that a deleted file or an older revision counts as a change and a touched file does not.
source_fingerprint() {
  (cd "$root" && find pom.xml bundles features products target-platform releng/examples releng/testkit \
    \( -name target -o -name test -o -name '.*' -o -name pom.tycho \) -prune -o -type f -print0 |
    LC_ALL=C sort -z | xargs -0 cksum | cksum)
}

product_is_current() {
  [ -f "$product/built-from" ] && [ "$(cat "$product/built-from")" = "$(source_fingerprint)" ]
}

# What a site builds its bundles with.
add_kit() {
  rm -rf "$1/kit"
  mkdir -p "$1/kit"
  cp "$1"/plugins/org.focalis.core_*.jar "$1/kit/focalis-api.jar"
  cp "$root/releng/testkit/target/testkit-contracts.jar" "$1/kit/focalis-contracts.jar"
  tar -C "$root/releng" --exclude=target -c examples/detector examples/others | tar -C "$1/kit" -x
}

# The optional add-on, linked so that it is as new as its last build.
spark=$root/bundles/org.focalis.engine.spark/target/spark
add_spark() {
  [ -f "$spark/focalis-spark.jar" ] || {
    echo "Building the Spark add-on. The first build downloads 130 MB." >&2
    "$root/releng/mvn" -q -f bundles/org.focalis.engine.spark clean package -Dmaven.test.skip=true >&2 </dev/null
  }
  ln -sfn "$spark" "$product/spark"
}

# Fills Equinox's caches and archives the classes of a short run, which halves every later start.
finish_product() {
  add_kit "$product"
  "$product/focalis" list >/dev/null
  local scratch
  scratch=$(mktemp -d)
  "$product/focalis" simulate --out "$scratch/warm.edf" --set duration=10 >/dev/null 2>&1
  FOCALIS_JAVA_OPTIONS="-XX:ArchiveClassesAtExit=$scratch/classes.jsa" \
    "$product/focalis" run hfo.ste "$scratch/warm.edf" --out "$scratch/result" >/dev/null 2>&1 || true
  [ ! -f "$scratch/classes.jsa" ] || mv "$scratch/classes.jsa" "$product/"
  rm -rf "$scratch"
  echo "$1" >"$product/built-from"
}
