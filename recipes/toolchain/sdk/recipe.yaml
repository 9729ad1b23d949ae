# The scripts beside this file pack the SDK archive: see src/plan/sdk.ts.
description: What only the SDK holds
internal: true
depends: sdk-pkgconf
