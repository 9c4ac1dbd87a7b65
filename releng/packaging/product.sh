# Sourced by releng/package. Provides Tycho's output: the IDE for each system, and the p2 repository.

products=$root/product/target/products/primed
repository=$root/product/target/repository

# A quick build makes the IDE for one system only.
product_is_current() {
  [[ -d $products/linux && -d $products/macosx && -d $products/win32 && -e $repository/content.jar &&
    -z $(find "$root"/{pom.xml,bundles,features,product,docs,releng/platform} \
      \( -name target -o -name src-test -o -name src-gen \) -prune -o -type f -newer "$repository/content.jar" \
      -print -quit) ]]
}

build_product() {
  rm -rf "$root/product/target"
  (cd "$root" && releng/mvn -B --no-transfer-progress -DskipTests package) >"$root/target/package.log" 2>&1 || {
    tail -n 40 "$root/target/package.log" >&2
    fail "The IDE could not be built. The whole log is $root/target/package.log."
  }
}

# product_for linux|macosx|win32: the folder that holds its plugins.
product_for() {
  dirname "$(find "$products/$1" -type d -name plugins -print -quit)"
}

# Every bundle that ships must be in the update site, and match a pattern in NOTICE.md.
check_bundles() {
  local patterns pattern plugin name
  patterns=$(grep '^|' "$root/NOTICE.md" | cut -d'|' -f3 | grep -o '`[^`]*`' | tr -d '`')
  for plugin in "$(product_for "$1")"/plugins/*; do
    name=$(basename "$plugin" .jar)
    [[ -e $repository/plugins/$name.jar ]] || fail "The update site lacks $name."
    while read -r pattern; do
      [[ ${name%_*} != $pattern ]] || continue 2
    done <<<"$patterns"$'\norg.primed.*'
    fail "NOTICE.md does not give the licence of $name."
  done
}
