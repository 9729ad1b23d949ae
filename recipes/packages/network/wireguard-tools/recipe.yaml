description: Sets up WireGuard tunnels, with wg
license: GPL-2.0-only
cpe: wireguard:wireguard-tools
version: 1.0.20210914
source: debian:wireguard
build: make
source-dir: src
make-args: [WITH_BASHCOMPLETION=no, WITH_WGQUICK=no, WITH_SYSTEMDUNITS=no]
# The test vector of RFC 7748.
smoke: echo dwdtCnMYpX08FsFyUbJmRd9ML4frwJkqsXf7pR25LCo= | wg pubkey | grep -qx 'hSDwCYkwp1R0i33ctD73Wg2/Og0mOBr066SpjqqbTmo='
