description: The objects of lld, the binary tools and the rest of clang
internal: true
kind: host
# CMake makes the file with a program's version only after the libraries that it links.
depends: [llvm-core, llvm-optimizer, llvm-codegen]
tools: [cmake, llvm, python]
files: ../llvm-parts
env:
  OBJECTS: ^tools/(?!clang/(utils|lib/(AST\w*|Basic|Lex|Parse|Sema|Serialization))/)
steps:
  build: { file: ../llvm-parts/part.sh }
cost: 1200
