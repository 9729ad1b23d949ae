# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: git git-cvsserver git-receive-pack git-shell git-upload-archive git-upload-pack scalar
