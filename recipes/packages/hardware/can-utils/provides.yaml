# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: >-
  asc2log bcmserver canbusload candump canfdtest cangen cangw canlogserver canplayer cansend cansequence cansniffer
  isotpdump isotpperf isotprecv isotpsend isotpserver isotpsniffer isotptun j1939acd j1939cat j1939spy j1939sr log2asc
  log2long slcan_attach slcand slcanpty testj1939
