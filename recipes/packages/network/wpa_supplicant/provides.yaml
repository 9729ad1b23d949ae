# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: wpa_cli wpa_passphrase wpa_supplicant
