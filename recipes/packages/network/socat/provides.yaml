# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: filan procan socat socat-broker.sh socat-chain.sh socat-mux.sh socat1
