// For clang's translation into the intermediate representation.
#include "syntax.h"
#include "../lib/CodeGen/CodeGenFunction.h"
