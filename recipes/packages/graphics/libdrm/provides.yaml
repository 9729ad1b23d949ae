# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  amdgpu_drm.h drm.h drm_fourcc.h drm_mode.h drm_sarea.h i915_drm.h libdrm/ libsync.h mach64_drm.h mga_drm.h msm_drm.h
  nouveau_drm.h qxl_drm.h r128_drm.h radeon_drm.h savage_drm.h sis_drm.h tegra_drm.h vc4_drm.h via_drm.h virtgpu_drm.h
  xf86drm.h xf86drmMode.h
pkg-config: libdrm
libraries: drm
programs: drmdevice modeprint modetest proptest vbltest
