/* Both Objective-C and Objective-C++. */
#include <objc/runtime.h>
#include <stdio.h>

@interface Counter {
  Class isa;
  int count;
}
- (int)add:(int)more;
@end

@implementation Counter
- (int)add:(int)more { return count += more; }
@end

int main(void) {
  Counter *counter = class_createInstance(objc_getClass("Counter"), 0);
  [counter add:40];
  printf("%s %d\n", object_getClassName(counter), [counter add:2]);
  return 0;
}
