# Builds the product into .build/product when its sources have changed. Source it after toolchain.sh.

# Contents, not times, so that switching branches back and forth is noticed and touching a file is not.
sources_checksum() {
  (cd "$root" && find pom.xml .mvn bundles features releng targetplatform -name target -prune -o -type f -exec cksum {} + |
    LC_ALL=C sort | cksum)
}

is_built() { [ -x "$build_dir/product/pulsearray" ] && [ "$(cat "$build_dir/built" 2>/dev/null)" = "$(sources_checksum)" ]; }

# Runs a command while no other build of this checkout runs.
one_at_a_time() {
  mkdir -p "$build_dir"
  (
    if command -v flock >/dev/null && ! flock -n 9; then
      say "waiting for another build"
      flock 9
    fi
    "$@" 9>&-
  ) 9>"$build_dir/lock"
}

# Runs Maven's reactor with these arguments, and notes which sources the product was built from.
run_reactor() {
  local checksum
  checksum=$(sources_checksum)
  rm -f "$build_dir/built"
  (cd "$root" && "$maven" -B --no-transfer-progress "$@") </dev/null || return
  echo "$checksum" >"$build_dir/built"
}

build_quietly() {
  local log=$build_dir/build.log
  say "building; this takes a minute or two (log: $log)"
  run_reactor clean package -Darchives.skip "$@" >"$log" 2>&1 && return
  grep -m 20 '^\[ERROR\]' "$log" >&2 || true
  fail "the build failed; see $log"
}

build_if_changed() {
  is_built && return
  find_maven
  build_quietly -Dproduct.only
}
