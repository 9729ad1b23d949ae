#!/bin/sh
# Fills in the templates that tell shells and build systems about the SDK.
tools=/build/sdk/tools-$ID
mkdir -p "$tools/bin"

# fill TEMPLATE FILE: a line that ends in "#LANGUAGE" is kept only for that language.
fill() {
  sed -e '/^@VARIABLES@$/{r /stage/variables' -e 'd}' "/stage/templates/$1" |
    awk -v languages=" $LANGUAGES " '
      !match($0, / #(c\+\+|fortran)$/) { print; next }
      index(languages, " " substr($0, RSTART + 2) " ") { print substr($0, 1, RSTART - 1) }' |
    sed "s/@ID@/$ID/g; s/@TARGET@/$TARGET/g; s/@ARCH@/$TARGET_ARCH/; s/@CPU@/$TARGET_CPU/; s/@ENDIAN@/$TARGET_ENDIAN/" \
      >"$tools/$2"
}

fill environment.sh environment.sh
fill toolchain.cmake toolchain.cmake
fill meson-cross.ini meson-cross.ini
fill pkg-config.sh "bin/$TARGET-pkg-config"
chmod 755 "$tools/bin/$TARGET-pkg-config"
