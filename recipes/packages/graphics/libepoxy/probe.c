#include <assert.h>
#include <epoxy/gl.h>

int main(void) { assert(epoxy_extension_in_string("GL_a GL_bc", "GL_bc") && !epoxy_extension_in_string("GL_bc", "GL_b")); }
