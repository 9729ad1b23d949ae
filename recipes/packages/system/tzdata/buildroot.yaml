# What "import" makes of Buildroot's symbols for this recipe. See "Names in Buildroot" in docs/extending.md.
symbols: [BR2_TARGET_TZ_INFO, BR2_PACKAGE_TZDATA, BR2_PACKAGE_TZ]
covers: BR2_TARGET_TZ_ZONELIST=default
advice:
  BR2_TARGET_TZ_ZONELIST: Every zone is installed. For the local one alone, keep "timezone" and drop tzdata.
