# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:fonts-dejavu-core:
    version: 2.37-8
    url: https://ftp.debian.org/debian/pool/main/f/fonts-dejavu/fonts-dejavu-core_2.37-8_all.deb
    sha256: 86635b3d25b3655fc11cb3ecc3af59f0bf19643b02b94f2de48bd10253cdba12
    apt: fonts-dejavu-core/trixie
    snapshot: 475722decc50725f650e326d52dfdd0c66853a6b
  debian-binary:fonts-dejavu-mono:
    version: 2.37-8
    url: https://ftp.debian.org/debian/pool/main/f/fonts-dejavu/fonts-dejavu-mono_2.37-8_all.deb
    sha256: 3003e98a5debfdeadc7040a7f715fe9fe6fb67f68deacf6049b54e30f07fc014
    apt: fonts-dejavu-mono/trixie
    snapshot: aa243c859895c91f0fb48f4974a9d7b6b67065da
