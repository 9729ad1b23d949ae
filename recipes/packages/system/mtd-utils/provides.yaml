# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: >-
  doc_loadbios docfdisk fectest flash_erase flash_eraseall flash_lock flash_otp_dump flash_otp_erase flash_otp_info
  flash_otp_lock flash_otp_write flash_unlock flashcp ftl_check ftl_format jffs2dump jffs2reader lsmtd mkfs.jffs2
  mtd_debug mtdinfo mtdpart nanddump nandflipbits nandtest nandwrite nftl_format nftldump recv_image rfddump rfdformat
  serve_image sumtool ubiattach ubiblock ubicrc32 ubidetach ubiformat ubihealthd ubimkvol ubinfo ubinize ubirename
  ubirmvol ubirsvol ubiscan ubiupdatevol
