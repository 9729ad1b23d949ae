#include <assert.h>
#include <libnftnl/table.h>
#include <string.h>

int main(void) {
  char text[128];
  struct nftnl_table *table = nftnl_table_alloc();
  assert(!nftnl_table_set_str(table, NFTNL_TABLE_NAME, "filter"));
  assert(nftnl_table_snprintf(text, sizeof text, table, NFTNL_OUTPUT_DEFAULT, 0) > 0);
  assert(strstr(text, "table filter"));
}
