# What "import" makes of Buildroot's symbols for this recipe. See "Names in Buildroot" in docs/extending.md.
keys:
  BR2_PACKAGE_LUA_5_3: { version: '5.3' }
  BR2_PACKAGE_LUA_5_4: { version: '5.4' }
