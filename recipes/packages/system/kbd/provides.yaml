# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: >-
  chvt deallocvt dumpkeys fgconsole getkeycodes kbd_mode kbdinfo kbdrate loadkeys loadunimap mapscrn openvt psfaddtable
  psfgettable psfstriptable psfxtable setfont setkeycodes setleds setmetamode setvtrgb showconsolefont showkey
  unicode_start unicode_stop
