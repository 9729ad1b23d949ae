/* The macros of <sys/cdefs.h> that programs use outside a C library. */
#ifndef _SYS_CDEFS_H
#define _SYS_CDEFS_H

#include <features.h>

#ifndef __BEGIN_DECLS
#ifdef __cplusplus
#define __BEGIN_DECLS extern "C" {
#define __END_DECLS }
#else
#define __BEGIN_DECLS
#define __END_DECLS
#endif
#endif

#ifndef __THROW
#define __THROW
#endif
#ifndef __NTH
#define __NTH(declarator) declarator
#endif
#ifndef __P
#define __P(parameters) parameters
#endif
#ifndef __CONCAT
#define __CONCAT(left, right) left##right
#endif
#ifndef __STRING
#define __STRING(text) #text
#endif

#endif
