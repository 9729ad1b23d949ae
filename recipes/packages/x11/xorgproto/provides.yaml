# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  DECkeysym.h GL/glxint.h GL/glxmd.h GL/glxproto.h GL/glxtokens.h GL/internal/glcore.h HPkeysym.h Sunkeysym.h X.h X11/
  XF86keysym.h XWDFile.h Xalloca.h Xarch.h Xatom.h Xdefs.h Xfuncproto.h Xfuncs.h Xmd.h Xos.h Xos_r.h Xosdefs.h Xpoll.h
  Xproto.h Xprotostr.h Xthreads.h Xw32defs.h Xwindows.h Xwinsock.h ap_keysym.h dri/xf86dri.h dri/xf86driproto.h
  dri/xf86dristr.h extensions/ fonts/FS.h fonts/FSproto.h fonts/font.h fonts/fontproto.h fonts/fontstruct.h
  fonts/fsmasks.h keysym.h keysymdef.h
pkg-config: >-
  applewmproto bigreqsproto compositeproto damageproto dmxproto dpmsproto dri2proto dri3proto fixesproto fontsproto
  glproto inputproto kbproto presentproto randrproto recordproto renderproto resourceproto scrnsaverproto videoproto
  xcmiscproto xextproto xf86bigfontproto xf86dgaproto xf86driproto xf86vidmodeproto xineramaproto xproto xwaylandproto
