#include <assert.h>
#include <json.h>

int main(void) { assert(json_object_get_int(json_object_object_get(json_tokener_parse("{\"a\": 42}"), "a")) == 42); }
