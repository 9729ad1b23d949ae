#include <assert.h>
#include <oniguruma.h>

int main(void) {
  const OnigUChar pattern[] = "b(\\d+)", text[] = "ab123c", *end = text + sizeof text - 1;
  OnigEncoding encoding = ONIG_ENCODING_UTF8;
  OnigRegex regex;
  OnigErrorInfo error;
  assert(onig_initialize(&encoding, 1) == ONIG_NORMAL);
  assert(!onig_new(&regex, pattern, pattern + sizeof pattern - 1, ONIG_OPTION_NONE, encoding, ONIG_SYNTAX_DEFAULT, &error));
  OnigRegion *found = onig_region_new();
  assert(onig_search(regex, text, end, text, end, found, ONIG_OPTION_NONE) == 1 && found->end[1] == 5);
}
