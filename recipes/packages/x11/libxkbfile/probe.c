#include <X11/XKBlib.h>
#include <assert.h>
#include <stdio.h>
#include <string.h>

#include <X11/extensions/XKBfile.h>

int main(void) { assert(strcmp(XkbModMaskText(ShiftMask | ControlMask, XkbXKBFile), "Shift+Control") == 0); }
