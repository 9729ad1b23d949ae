#include <assert.h>
#include <yaml.h>

int main(void) {
  yaml_parser_t parser;
  yaml_document_t document;
  yaml_parser_initialize(&parser);
  yaml_parser_set_input_string(&parser, (const unsigned char *)"a: 42", 5);
  assert(yaml_parser_load(&parser, &document));
  assert(strcmp((char *)yaml_document_get_node(&document, 3)->data.scalar.value, "42") == 0);
}
